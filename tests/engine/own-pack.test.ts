import { expect, test } from "vitest";
import { catalogueOf, question } from "./support/pack.js";
import { openStory, RUST } from "./support/story.js";

test.each(["next Billing", "show Billing/RoundCents", "show roundcents"])(
  "`%s` opens an id with capitals",
  async (line) => {
    const { chat } = await openStory({ catalogue: catalogueOf(question("Billing/RoundCents", "Whole cents")) });
    expect((await chat.command("ada", RUST, line)).text).toContain("Whole cents is in the channel");
  },
);
