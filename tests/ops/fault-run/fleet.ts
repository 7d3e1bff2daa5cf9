import type { Service } from "../support/service.js";

/** Processes of one kind, which are killed and replaced. */
export class Fleet {
  readonly members: Service[];
  kills = 0;
  private readonly killed = new Set<Service>();

  constructor(
    size: number,
    private readonly launch: () => Service,
  ) {
    this.members = Array.from({ length: size }, launch);
  }

  /** The signal goes before this returns. */
  async kill(victims = this.members) {
    const alive = victims.filter((victim) => !this.killed.has(victim));
    for (const victim of alive) this.killed.add(victim);
    this.kills += alive.length;
    await Promise.all(alive.map((victim) => victim.stop("SIGKILL")));
  }

  /** Throws if a process ended by itself. */
  replaceKilled() {
    for (const [index, member] of this.members.entries()) {
      if (this.killed.has(member)) this.members[index] = this.launch();
      else if (!member.running) throw new Error(`A process ended by itself:\n${member.output.slice(-3000)}`);
    }
  }

  ready() {
    return Promise.all(this.members.map((member) => member.ready()));
  }
}
