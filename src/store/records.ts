import { Attempts } from "./attempts.js";
import { Cards } from "./cards.js";
import { Conversations } from "./conversations.js";
import { Inbox } from "./inbox.js";
import { Keepsakes } from "./keepsakes.js";
import { Learners } from "./learners.js";
import { Outbox } from "./outbox.js";
import { Posts } from "./posts.js";
import { ProgressRecords } from "./progress.js";
import { Schedules } from "./schedules.js";
import type { Db } from "./schema.js";
import { Standings } from "./standings.js";
import { Threads } from "./threads.js";

export interface Records {
  attempts: Attempts;
  cards: Cards;
  conversations: Conversations;
  inbox: Inbox;
  keepsakes: Keepsakes;
  learners: Learners;
  outbox: Outbox;
  posts: Posts;
  progress: ProgressRecords;
  schedules: Schedules;
  standings: Standings;
  threads: Threads;
}

export function recordsOn(db: Db, owner: number): Records {
  return {
    attempts: new Attempts(db),
    cards: new Cards(db),
    conversations: new Conversations(db),
    inbox: new Inbox(db, owner),
    keepsakes: new Keepsakes(db),
    learners: new Learners(db),
    outbox: new Outbox(db, owner),
    posts: new Posts(db),
    progress: new ProgressRecords(db),
    schedules: new Schedules(db),
    standings: new Standings(db),
    threads: new Threads(db),
  };
}
