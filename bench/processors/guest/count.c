// A plugin for qemu-aarch64. At each `getpid` it prints how many instructions the guest has run.
//
// Distributions do not ship QEMU's header, so the few functions that it uses are declared here.
#include <stdint.h>
#include <stdio.h>

void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, void (*)(uint64_t, void *));
void qemu_plugin_register_vcpu_tb_exec_cb(void *block, void (*)(unsigned, void *), int flags, void *data);
void qemu_plugin_register_vcpu_syscall_cb(uint64_t id, void (*)(uint64_t, unsigned, int64_t));
size_t qemu_plugin_tb_n_insns(const void *block);

// The interface of QEMU 7.2, which is what Debian 12 has.
int qemu_plugin_version = 1;

enum { GETPID = 172 };
static uint64_t instructions;

static void block_runs(unsigned cpu, void *length) { instructions += (uintptr_t)length; }

static void block_is_translated(uint64_t id, void *block) {
    qemu_plugin_register_vcpu_tb_exec_cb(block, block_runs, 0, (void *)qemu_plugin_tb_n_insns(block));
}

static void system_call(uint64_t id, unsigned cpu, int64_t number) {
    if (number == GETPID) fprintf(stderr, "instructions %llu\n", (unsigned long long)instructions);
}

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv) {
    qemu_plugin_register_vcpu_tb_trans_cb(id, block_is_translated);
    qemu_plugin_register_vcpu_syscall_cb(id, system_call);
    return 0;
}
