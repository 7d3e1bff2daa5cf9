import { join } from "node:path";
import type { SandboxKit } from "./kit.js";

/** A read-only view of a host file or folder. */
export interface Mount {
  from: string;
  to: string;
}

const SCRATCH_FOLDER = "/tmp";

/** An empty world: these mounts, the system's shared libraries, a scratch folder and three devices. No /proc. */
export function bubblewrapArguments(kit: SandboxKit, mounts: Mount[], scratchBytes: number): string[] {
  const readOnly: Mount[] = [
    { from: kit.libraryFolder, to: kit.libraryFolder },
    { from: kit.loader, to: kit.loader },
    { from: join(kit.folder, "supervisor"), to: "/supervisor" },
    { from: join(kit.folder, "hosts"), to: "/etc/hosts" },
    ...mounts,
  ];
  return [
    // Root keeps just enough to let the supervisor become nobody in particular; others need a user namespace.
    ...(process.getuid?.() === 0
      ? ["--cap-drop", "ALL", "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"]
      : ["--unshare-user"]),
    ...["--unshare-pid", "--unshare-net", "--unshare-ipc", "--unshare-uts", "--unshare-cgroup-try"],
    // No --new-session: it is started in one, and a second would not have the priority that the first is given.
    ...["--hostname", "sandbox", "--as-pid-1", "--die-with-parent"],
    // Named one by one, because bubblewrap would make the parents of a mount private.
    ...parentFolders([...readOnly.map(({ to }) => to), "/dev/null"]).flatMap((folder) => ["--dir", folder]),
    ...readOnly.flatMap(({ from, to }) => ["--ro-bind", from, to]),
    ...["/dev/null", "/dev/zero", "/dev/urandom"].flatMap((device) => ["--dev-bind", device, device]),
    ...(kit.sizesScratch ? ["--size", String(scratchBytes)] : []),
    ...["--perms", "1777", "--tmpfs", SCRATCH_FOLDER, "--chdir", SCRATCH_FOLDER, "--remount-ro", "/"],
    "/supervisor",
  ];
}

function parentFolders(paths: string[]): string[] {
  const parents = paths.flatMap((path) =>
    path
      .split("/")
      .slice(1, -1)
      .map((_, index, names) => `/${names.slice(0, index + 1).join("/")}`),
  );
  return [...new Set(parents)];
}
