// Takes the manual's picture of the built page.

import { openSite } from "../tests/site.ts";
import { User } from "../tests/user.ts";

const site = await openSite();
try {
  const user = new User(await site.browser.newPage({ viewport: { width: 1440, height: 860 } }));
  await user.visit(site.address);
  await user.view("Thompson's NFA");
  await user.click(user.page.getByRole("gridcell", { name: "2.5" }).first());
  await user.step();
  await user.page.screenshot({ path: "../docs/playground.png" });
} finally {
  await site.close();
}
