import { type CreateTableBuilder, type Kysely, type SqlBool, sql } from "kysely";

/** A trailing `?` allows null. A `learner` column refers to a learner and goes when they do. */
type ColumnType = `${"text" | "bigint" | "learner"}${"" | "?"}`;

export async function createFirstFormat(db: Pick<Kysely<unknown>, "schema">): Promise<void> {
  const table = async (name: string, key: string[], columns: Record<string, ColumnType>): Promise<void> => {
    let builder: CreateTableBuilder<string, string> = db.schema.createTable(name);
    for (const [column, type] of Object.entries(columns)) {
      builder = builder.addColumn(column, type.startsWith("bigint") ? "bigint" : "text", (definition) => {
        const typed = type.endsWith("?") ? definition : definition.notNull();
        return type.startsWith("learner") ? typed.references("learners.id").onDelete("cascade") : typed;
      });
    }
    await builder.addPrimaryKeyConstraint(`${name}_key`, key).execute();
  };
  const index = (name: string, columns: string[], options: { unique?: true; where?: string } = {}): Promise<void> => {
    let builder = db.schema
      .createIndex(`${name}_by_${columns.join("_")}`)
      .on(name)
      .columns(columns);
    if (options.unique) builder = builder.unique();
    if (options.where) builder = builder.where(sql.raw<SqlBool>(options.where));
    return builder.execute();
  };

  await table("learners", ["id"], {
    id: "text",
    platform: "text",
    workspace: "text",
    person: "text",
    name: "text",
    timezone: "text?",
    active_at: "bigint",
    track: "text?",
    exercise: "text?",
    exercise_at: "bigint",
    direct_exercise: "text?",
    on_leaderboard: "bigint",
    daily_hour: "bigint?",
    daily_at: "bigint?",
    score: "bigint",
    week: "text",
    week_score: "bigint",
  });
  await index("learners", ["person", "platform", "workspace"], { unique: true });
  await index("learners", ["daily_at"], { where: "daily_at is not null" });

  await table("members", ["room", "learner"], { room: "text", learner: "learner", active_at: "bigint" });
  await index("members", ["learner"]);

  await table("progress", ["learner", "exercise"], {
    learner: "learner",
    exercise: "text",
    attempts: "bigint",
    hints: "bigint",
    stumbles: "bigint",
    solved_at: "bigint?",
    gave_up_at: "bigint?",
    draft: "text?",
  });

  await table("attempts", ["id"], {
    id: "text",
    learner: "learner",
    exercise: "text",
    verdict: "text",
    error_code: "text?",
    mistake: "text?",
    at: "bigint",
  });
  await index("attempts", ["learner", "at"]);
  await index("attempts", ["exercise", "mistake", "learner"], { where: "mistake is not null" });

  await table("errors_met", ["learner", "code"], { learner: "learner", code: "text", times: "bigint" });

  await table("cards", ["learner", "concept"], {
    learner: "learner",
    concept: "text",
    exercise: "text?",
    memory: "text",
    due_at: "bigint",
  });

  await table("keepsakes", ["id"], { id: "text", learner: "learner", content: "text", expires_at: "bigint" });
  await index("keepsakes", ["expires_at"]);

  await table("schedules", ["id"], {
    id: "text",
    source: "text",
    platform: "text",
    channel: "text",
    plan: "text",
    next_slot_at: "bigint?",
    next_digest_at: "bigint?",
    paused_by: "text?",
    pause_cause: "text?",
    finished: "bigint",
  });

  await table("threads", ["id"], {
    id: "text",
    platform: "text",
    room: "text?",
    channel: "text?",
    message_id: "text?",
    exercise: "text",
    opened_at: "bigint",
    stale: "bigint",
  });
  await index("threads", ["message_id"]);
  await index("threads", ["room", "exercise"]);
  await index("threads", ["platform"], { where: "stale = 1" });

  await table("posts", ["thread"], {
    thread: "text",
    schedule: "text",
    room: "text",
    exercise: "text",
    posted_at: "bigint",
    timezone: "text",
    day: "text",
    reveal_at: "bigint?",
    revealed: "bigint",
  });
  await index("posts", ["room", "exercise"], { unique: true });
  await index("posts", ["reveal_at"], { where: "revealed = 0" });

  await table("conversations", ["platform", "channel", "thread"], {
    platform: "text",
    channel: "text",
    thread: "text",
    learner: "learner?",
    active_at: "bigint",
    read_until: "bigint",
  });
  await index("conversations", ["platform", "active_at"]);

  await table("inbox", ["id"], {
    id: "text",
    platform: "text",
    learner: "text?",
    exercise: "text?",
    revision: "bigint",
    digest: "text?",
    ticket: "text",
    work: "text?",
    owner: "bigint",
    received_at: "bigint",
  });
  await index("inbox", ["platform", "owner"], { where: "work is not null" });
  await index("inbox", ["learner"]);

  await table("outbox", ["key"], {
    key: "text",
    platform: "text",
    learner: "learner?",
    destination: "text",
    reply: "text?",
    version: "bigint",
    sent_version: "bigint",
    message_id: "text?",
    tries: "bigint",
    tried_at: "bigint?",
    owner: "bigint?",
    queued_at: "bigint",
  });
  await index("outbox", ["platform", "queued_at"], { where: "reply is not null" });
  await index("outbox", ["learner"]);
}
