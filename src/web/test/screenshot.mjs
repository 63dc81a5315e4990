// Retakes the picture in the README.
import { fileURLToPath } from "node:url";
import { launch, newTab, open, ROOT } from "./browser.mjs";

const browser = await launch();
const { page } = await newTab(browser, { viewport: { width: 860, height: 704 }, deviceScaleFactor: 1.5 });
await open(page, "");
await page.getByRole("heading", { name: "Nobody has fooled both" }).evaluate((heading) => {
  heading.scrollIntoView();
  scrollBy(0, -20);
});
await page.screenshot({ path: fileURLToPath(new URL("docs/page.png", ROOT)) });
await browser.close();
