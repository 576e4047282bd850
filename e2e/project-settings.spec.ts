import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const NOTES = {
  "boot.adoc": "= Services\n\nSpring Boot and Spring Cloud Gateway run beside Apache Kafka.\n",
  "picnic.adoc": "= Outing\n\nThe Apache Picnic was sunny.\n",
};
const BY_DEFAULT = ["Apache Kafka", "Apache Picnic"];

const dialogOf = (page) => page.getByRole("dialog", { name: "Project settings" });
const openDialog = (page) => page.getByRole("button", { name: "Project settings", exact: true }).first().click();
const press = (page, name) => dialogOf(page).getByRole("button", { name, exact: true }).click();
const expectProjects = (page, names) =>
  expect(page.getByRole("group", { name: "Projects by mentions" }).locator(".bar-label")).toHaveText(names);

async function saveSettings(page, lists) {
  await openDialog(page);
  for (const [name, text] of Object.entries(lists)) await dialogOf(page).getByRole("textbox", { name }).fill(text);
  await press(page, "Save");
}

let notes: string;

test.beforeEach(async ({ explorer, folder }) => {
  notes = folder("notes", NOTES);
  await explorer.drop(notes, 2);
});

test("other foundations and families give other projects, until they are reset", async ({ explorer, page }) => {
  await saveSettings(page, { Foundations: "Spring", Families: "cloud" });
  await expectProjects(page, ["Spring Boot", "Spring Cloud Gateway"]);
  await explorer.open("?");
  await expectProjects(page, ["Spring Boot", "Spring Cloud Gateway"]);

  await openDialog(page);
  await press(page, "Reset to defaults");
  await press(page, "Save");
  await expectProjects(page, BY_DEFAULT);
  await expect(page).not.toHaveURL(/spring/);
});

test("a wrong entry is named, and nothing is saved", async ({ page }) => {
  await saveSettings(page, { Foundations: "spring", Exclusions: "license, picnic party" });
  const exclusions = dialogOf(page).getByRole("textbox", { name: "Exclusions" });
  await expect(exclusions).toBeFocused();
  await expect(exclusions).toHaveAccessibleDescription(/“picnic party” is neither one word/);
  await expectAccessible(page);
  await press(page, "Cancel");
  await expectProjects(page, BY_DEFAULT);
});

test("a name that is not a project goes, with its choice, and can come back", async ({ explorer, page }) => {
  await explorer.go({ view: "charts", table: "documents", project: "apache/picnic" });
  await explorer.expectResults(1);
  await page.getByRole("table").getByRole("button", { name: "Not a project: Apache Picnic" }).click();
  await expectProjects(page, ["Apache Kafka"]);
  await explorer.expectResults(2);
  await page.getByRole("button", { name: "Undo" }).click();
  await expectProjects(page, ["Apache Picnic"]);
  await expect(page).toHaveURL(/project=apache\/picnic/);
});

test("Back does not take one's own earlier settings for a link's", async ({ explorer, page }) => {
  await saveSettings(page, { Foundations: "spring" });
  await expectProjects(page, ["Spring Boot", "Spring Cloud"]);
  await page.getByRole("button", { name: /^Sort/ }).click();
  await page.getByRole("menuitemradio", { name: "Title" }).click();
  await saveSettings(page, { Exclusions: "boot" });
  await expectProjects(page, ["Spring Cloud"]);
  await page.goBack();
  await expect(page).toHaveURL(/^(?!.*sort=).*exclude=boot/);
  await expect(page.getByText("This link")).toBeHidden();

  await saveSettings(page, { Exclusions: "cloud" });
  await expectProjects(page, ["Spring Boot"]);
  await explorer.open("?");
  await expectProjects(page, ["Spring Boot"]);
});

test("a link's settings can be edited, and leave the reader's own alone", async ({ page, visit }) => {
  await saveSettings(page, { Foundations: "spring" });
  await expect(page).toHaveURL(/spring/);
  const reader = await visit(page.url());
  await reader.drop(notes, 2);
  await expectProjects(reader.page, ["Spring Boot", "Spring Cloud"]);

  await openDialog(reader.page);
  await expect(dialogOf(reader.page)).toContainText("These settings came with the link");
  await press(reader.page, "Cancel");
  await saveSettings(reader.page, { Exclusions: "boot" });
  await expectProjects(reader.page, ["Spring Cloud"]);
  await reader.open("?");
  await expectProjects(reader.page, BY_DEFAULT);
});

test("an excluded name is told under the chart, and counts on a click", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("more", { "a.adoc": "Apache Groovy is fine. So is Groovy." }), 3);
  await page.getByText("How names are counted").click();
  await page.getByRole("button", { name: "Count it: Apache Groovy" }).click();
  await expectProjects(page, ["Apache Groovy", ...BY_DEFAULT]);
  await page.getByRole("switch", { name: "Short names" }).click();
  await expect(page.getByRole("button", { name: "Apache Groovy: 2 mentions" })).toBeVisible();
});
