import { existsSync, readFileSync } from "node:fs";

/** What to do about bubblewrap's complaint on this host. */
export function mendFor(complaint: string): string {
  const refused = /namespace|uid map|not permitted|permission denied|RTM_NEWADDR/i.test(complaint);
  if (!refused) return "Run `rust-tutor doctor`.";
  if (existsSync("/.dockerenv") || existsSync("/run/.containerenv")) {
    return (
      "This container may not create namespaces. Run it as an ordinary user with " +
      "`--security-opt seccomp=unconfined --security-opt apparmor=unconfined`, as deploy/compose.yaml does."
    );
  }
  if (kernelSetting("kernel/apparmor_restrict_unprivileged_userns") === "1") {
    return (
      "AppArmor restricts user namespaces here, as on Ubuntu 24.04. Allow them for bubblewrap alone:\n" +
      "  echo 'abi <abi/4.0>, profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/bwrap\n" +
      "  sudo apparmor_parser -r /etc/apparmor.d/bwrap"
    );
  }
  if (kernelSetting("kernel/unprivileged_userns_clone") === "0") {
    return "User namespaces are switched off. Run `sudo sysctl -w kernel.unprivileged_userns_clone=1`.";
  }
  if (kernelSetting("user/max_user_namespaces") === "0") {
    return "User namespaces are switched off. Run `sudo sysctl -w user.max_user_namespaces=15000`.";
  }
  return (
    "Something keeps this process from creating namespaces or reading the toolchain. Under systemd, leave " +
    "RestrictNamespaces off, as deploy/rust-tutor.service does. See docs/security.md."
  );
}

function kernelSetting(name: string): string | null {
  const file = `/proc/sys/${name}`;
  return existsSync(file) ? readFileSync(file, "utf8").trim() : null;
}
