package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The processes that were started here, and all that those start in turn.
 *
 * <p>A process whose parent has exited is no longer anyone's descendant. So on Linux each program gets a session of its
 * own, which its orphans keep. That also keeps the terminal's Ctrl-C from the program, which would seem to have died.
 */
final class ProcessFamily {
    private static final Optional<File> SETSID = executable("setsid").filter(any -> new File("/proc/self").exists());
    /** In /proc/PID/stat, the last bracket is followed by the state, the parent, the group and the session. */
    private static final int SESSION_FIELD = 4;

    private final Set<ProcessHandle> members = new HashSet<>();
    private final Set<String> sessions = new HashSet<>();

    /** No shell sees the command. */
    synchronized Process start(List<String> command) throws IOException {
        // A missing program is left to ProcessBuilder, which says why it cannot start.
        List<String> prefix = SETSID.filter(any -> executable(command.get(0)).isPresent())
                .map(setsid -> List.of(setsid.getPath())).orElse(List.of());
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList());
        Process process;
        try {
            process = builder.start();
        } catch (IOException perhapsCtrlC) {
            // Ctrl-C also kills a process that is just starting. Any other trouble comes again.
            process = builder.start();
        }
        members.add(process.toHandle());
        if (!prefix.isEmpty()) {
            sessions.add(String.valueOf(process.pid()));
        }
        return process;
    }

    /** The JDK's own words differ by version, so they are quoted only where the files do not show the cause. */
    static IllegalArgumentException cannotStart(List<String> command, IOException cause) {
        String name = command.get(0);
        if (executable(name).isPresent()) {
            return cannotStart(command, Replies.printable(String.valueOf(cause.getMessage())));
        }
        return refusal(command, name.contains("/") && new File(name).exists() ? "It is not an executable file"
                : "No such file or directory. No shell reads the command: give the program and each argument as"
                        + " separate words");
    }

    /** For a program that is there, and yet did not run. */
    static IllegalArgumentException cannotStart(List<String> command, String whatHappened) {
        return refusal(command, whatHappened + ". If it is a script, check the interpreter that its first line names");
    }

    /** By these statuses setsid, env and the shells say that they could not run the program that they were given. */
    static boolean neverRan(Process process) {
        return !process.isAlive() && List.of(126, 127).contains(process.exitValue());
    }

    private static IllegalArgumentException refusal(List<String> command, String why) {
        return new IllegalArgumentException("cannot start '" + Replies.printable(command.get(0)) + "': " + why);
    }

    /** Notes the descendants while their parents still know them. */
    synchronized void noteDescendants() {
        members.addAll(members.stream().filter(ProcessHandle::isAlive).flatMap(ProcessHandle::descendants).toList());
    }

    synchronized void kill() {
        noteDescendants();
        // Process.destroyForcibly would also close the input, and so wait for a write that is stuck.
        members.forEach(ProcessHandle::destroyForcibly);
        // The id of a session that has ended may have gone to a stranger.
        sessions.removeIf(id -> ProcessHandle.of(Long.parseLong(id)).filter(now -> !members.contains(now)).isPresent());
        if (!sessions.isEmpty()) {
            // A look-up and not a filter: mutation testing makes a filter pass all, and so would kill every process.
            Map<String, List<ProcessHandle>> bySession =
                    ProcessHandle.allProcesses().collect(Collectors.groupingBy(ProcessFamily::sessionOf));
            sessions.forEach(id -> bySession.getOrDefault(id, List.of()).forEach(ProcessHandle::destroyForcibly));
        }
        members.clear();
        sessions.clear();
    }

    private static String sessionOf(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "stat"), ISO_8859_1);
            return Replies.words(stat.substring(stat.lastIndexOf(')'))).stream().skip(SESSION_FIELD).findFirst()
                    .orElse("");
        } catch (IOException alreadyGone) {
            return "";
        }
    }

    private static Optional<File> executable(String name) {
        Stream<File> places = name.contains("/") ? Stream.of(new File(name))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> new File(folder, name));
        return places.filter(file -> file.isFile() && file.canExecute()).findFirst();
    }
}
