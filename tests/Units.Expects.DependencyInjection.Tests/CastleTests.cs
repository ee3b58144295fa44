using System.Reflection;
using Castle.DynamicProxy;

namespace Units.Tests;

/// <summary>Proxies use private fields of Castle's. After an update of Castle, these say which has been renamed.</summary>
public class CastleTests
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    [Theory]
    [InlineData("__target")]
    [InlineData("__interceptors")]
    public void A_generated_proxy_has_the_field_that_we_fill_in(string name)
    {
        var builder = new DefaultProxyBuilder();
        var options = ProxyGenerationOptions.Default;

        Assert.NotNull(builder.CreateInterfaceProxyTypeWithTargetInterface(typeof(IRuler), [], options).GetField(name, Any));
        Assert.NotNull(builder.CreateClassProxyTypeWithTarget(typeof(Ruler), [], options).GetField(name, Any));
    }

    [Fact]
    public void Castle_has_every_cache_that_we_empty_for_a_plugin() =>
        Assert.Null(Record.Exception(() => Activator.CreateInstance(Internal("CastleCaches")))?.InnerException);

    [Fact]
    public void A_missing_field_is_an_error_that_names_it_and_the_version_to_use()
    {
        var find = Internal("CastleFields").GetMethod("Of")!.CreateDelegate<Func<Type, string, FieldInfo>>();

        var error = Assert.Throws<DeclarationError>(() => find(typeof(ProxyUtil), "renamed"));

        var version = typeof(ProxyUtil).Assembly.GetCustomAttribute<AssemblyFileVersionAttribute>()!.Version;
        Assert.Contains("'renamed'", error.Message);
        Assert.Contains($"Use Castle.Core {Version.Parse(version).ToString(3)}", error.Message);
    }

    // No public member reaches these while Castle is as it should be.
    private static Type Internal(string name) => typeof(UnitProxy).Assembly.GetType($"Units.Proxies.{name}", throwOnError: true)!;
}
