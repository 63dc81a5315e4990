\\ The protocol's suites and Theorem 1's, from the definitions. There is no ladder here: U and V come from a power
\\ of x modulo x^2 - Px + Q, and the Jacobi symbol and primality are PARI's own.

\\ Proved prime up to 256 bits; beyond, by PARI's own BPSW test.
prime_(n) = n > 1 && if (n < 2^256, isprime(n), ispseudoprime(n));

\\ x^k = U(k) x - Q U(k-1), and its trace is V(k).
rootPower(P, Q, k, n) = Mod(Mod(1, n) * 'x, 'x^2 - P * 'x + Q)^k;
termU(z, n) = polcoef(liftall(z), 1, 'x) % n;
termV(z, n) = lift(trace(z)) % n;
term(P, Q, k, n) = my(z = rootPower(P, Q, k, n)); [termU(z, n), termV(z, n), lift(Mod(Q, n)^k)];

ladderTrace(given) =
{
  my([P, Q, k, n] = given, indices = List([0]));
  while (k, listput(indices, k); k = if (k % 2, k - 1, k / 2));
  [concat(i, term(P, Q, i, n)) | i <- vecsort(Vec(indices))];
}

\\ The method's candidate number i, from 0, as [P, Q].
candidate(method, i) =
{
  my(D, P, Q);
  if (method == "D", return([4 + i, 2]));
  if (method == "B" || method == "B*",
    D = 5 + 4 * i; P = 1; while (P^2 <= D, P += 2); Q = (P^2 - D) / 4;
    return(if (method == "B*" && Q == 1, [P + 2, P + Q + 1], [P, Q])));
  D = (-1)^i * (2 * i + if (method == "C", 41, 5));
  if (method == "A*" && D == 5, [5, 5], [1, (1 - D) / 4]);
}

\\ [D, P, Q], or [] for a square or a factor.
search(method, n) =
{
  if (issquare(n), return([]));
  for (i = 0, oo,
    my([P, Q] = candidate(method, i), D = P^2 - 4 * Q, symbol = kronecker(D, n));
    if (symbol == -1, return([D, P, Q]));
    if (symbol == 0 && D % n, return([])));
}

prp(n, a) = Mod(a, n)^(n - 1) == 1;
eulerPrp(n, a) = gcd(a, n) == 1 && Mod(a, n)^((n - 1) / 2) == kronecker(a, n);
sprp(n, a) =
{
  my(s = valuation(n - 1, 2), z = Mod(a, n)^((n - 1) >> s));
  z == 1 || sum(r = 0, s - 1, z^(2^r) == -1) > 0;
}

lprp(n, P, Q) = term(P, Q, n + 1, n)[1] == 0;
vprp(n, P, Q) = term(P, Q, n + 1, n)[2] == 2 * Q % n;
eulerQ(n, P, Q) = Mod(Q, n)^((n + 1) / 2) == Q * kronecker(Q, n);
slprp(n, P, Q) =
{
  my(s = valuation(n + 1, 2), z = rootPower(P, Q, (n + 1) >> s, n));
  if (termU(z, n) == 0, return(1));
  for (r = 0, s - 1, if (termV(z, n) == 0, return(1)); z = z^2);
  0;
}

lucasTest(test, given) =
{
  my(n = given[1], pq = if (#given == 3, given, search("A*", n)));
  if (#pq && kronecker(pq[2]^2 - 4 * pq[3], n) != -1, error("(D/n) is not -1"));
  #pq && test(n, pq[2], pq[3]);
}

foolsEveryStep(n, P, Q) =
  !prime_(n) && sprp(n, 2) && lucasTest(slprp, [n, P, Q]) && vprp(n, P, Q) && eulerQ(n, P, Q);

theorem1(n, k) =
{
  my(pq = [2^k, if (k, 2^(2 * k - 1), (n + 1) / 2)]);
  if (n % 4 != 3 || !foolsEveryStep(n, pq[1], pq[2]), error("Theorem 1 does not hold"));
  pq;
}

confirmed(p) = if (prime_(p), p, error("not prime"));

mapput(answers, "prime", given -> [prime_(given[1])]);
mapput(answers, "jacobi", given -> [kronecker(given[1], given[2])]);
mapput(answers, "params", given -> my(found = search(given[1], given[2])); if (#found, found, ["composite"]));
mapput(answers, "lucas", given -> call(term, given));
mapput(answers, "prp", given -> [call(prp, given)]);
mapput(answers, "euler", given -> [call(eulerPrp, given)]);
mapput(answers, "sprp", given -> [call(sprp, given)]);
mapput(answers, "lprp", given -> [lucasTest(lprp, given)]);
mapput(answers, "slprp", given -> [lucasTest(slprp, given)]);
mapput(answers, "vprp", given -> [lucasTest(vprp, given)]);
mapput(answers, "euler-q", given -> [lucasTest(eulerQ, given)]);
mapput(answers, "next", given -> [confirmed(nextprime(given[1] + 1))]);
mapput(answers, "previous", given -> [confirmed(precprime(given[1] - 1))]);
protocolSuites = Set(Vec(answers));
isProtocolSuite(suite) = setsearch(protocolSuites, suite);
mapput(answers, "theorem1", given -> call(theorem1, given));

\\ A claim about n alone is settled once, however many suites hold n.
settled = Map();
settle(flag, holds, n) =
{
  if (!mapisdefined(settled, [flag, n]), mapput(settled, [flag, n], holds(n)));
  mapget(settled, [flag, n]);
}
claim(flag, holds) = mapput(claims, flag, (n, given) -> settle(flag, holds, n));

\\ A necessary condition; the Java tests hold the factors to Korselt's criterion.
carmichael(n) = !prime_(n) && vecmin([Mod(a, n)^n == a | a <- primes(30)]);
almostExtraStrong(n) =
{
  my(P = 3, s = valuation(n + 1, 2));
  while (kronecker(P^2 - 4, n) != -1, P++);
  my(v = vector(s, r, term(P, 1, (n + 1) >> (s - r + 1), n)[2]));
  v[1] == 2 || v[1] == n - 2 || sum(r = 1, s - 1, v[r] == 0);
}

\\ The published sets, as [bound, bases]. .ci/steps/vectors.sh fills this in.
baseSets = List();
witnesses(n, bases) = #[a | a <- bases, !sprp(n, a)];
forSomeSet(holds) = #select(set -> holds(set[1], set[2]), baseSets) > 0;
claim("at-bound", n -> !prime_(n) && forSomeSet((bound, bases) -> n == bound && !witnesses(n, bases)));
claim("past-bound", n -> !prime_(n) && forSomeSet((bound, bases) -> n > bound && !witnesses(n, bases)));
claim("lost-base", n -> !prime_(n) && forSomeSet((bound, bases) -> n < bound && #bases > 1 && witnesses(n, bases) == 1));
claim("divides-base", n -> prime_(n) && forSomeSet((bound, bases) -> vecprod(bases) % n == 0));
claim("trial-division", n -> issquare(n) && prime_(sqrtint(n)));

claim("psp", n -> !prime_(n) && prp(n, 2));
claim("carmichael", carmichael);
claim("spsp", n -> !prime_(n) && sprp(n, 2));
claim("many-bases", n -> !prime_(n) && sprp(n, 2) && sprp(n, 3));
claim("lpsp", n -> !prime_(n) && lucasTest(lprp, [n]));
claim("slpsp", n -> !prime_(n) && lucasTest(slprp, [n]));
claim("extra-strong", n -> !prime_(n) && almostExtraStrong(n));
claim("long-gap", n -> nextprime(n + 1) - precprime(n - 1) > 3 * log(n));
claim("square", n -> issquare(n));
claim("near-square", n -> prime_(n) && n - sqrtint(n)^2 < 2000);
claim("large-prime", n -> prime_(n) && n > 2^88);
claim("long-search", n -> my(found = search("A*", n)); #found && abs(found[1]) > 50);
mapput(claims, "vpsp", (n, given) -> !prime_(n) && lucasTest(vprp, if (#given == 3, given, [n])));
mapput(claims, "theorem-1", (n, given) -> call(foolsEveryStep, given));
