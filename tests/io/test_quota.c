#include "io/file_testing.h"
#include "platform/folders.h"
#include "platform/quota.h"

static void the_tightest_group_sets_the_quota(void **state) {
    (void)state;
    assert_int_equal(quota_core_count("."), UINT32_MAX);
    assert_true(folder_make("proc/self") && folder_make("sys/fs/cgroup/a/b") &&
                folder_make("sys/fs/cgroup/cpu"));
    write_text("proc/self/cgroup", "0::/a/b\n");
    write_text("sys/fs/cgroup/a/b/cpu.max", "max 100000\n");
    assert_int_equal(quota_core_count("."), UINT32_MAX);
    write_text("sys/fs/cgroup/a/cpu.max", "250000 100000\n");
    write_text("sys/fs/cgroup/cpu.max", "800000 100000\n");
    assert_int_equal(quota_core_count("."), 3);

    write_text("proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/docker/out-of-sight\n");
    write_text("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
    write_text("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
    assert_int_equal(quota_core_count("."), UINT32_MAX);
    write_text("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
    assert_int_equal(quota_core_count("."), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(the_tightest_group_sets_the_quota)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
