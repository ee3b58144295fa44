using System.Reflection;
using System.Runtime.Versioning;

namespace Units.Tests;

public class TargetTests
{
    [Fact]
    public void These_tests_run_against_the_net_standard_builds() => Assert.All(
        [typeof(Quantity), typeof(Magnitude), typeof(UnitProxy)],
        type => Assert.Equal(".NETStandard,Version=v2.0", type.Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName));
}
