using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Units.Requests;

/// <summary>Keeps the units in generated links. Routing would write a magnitude as its number.</summary>
internal sealed class UnitLinks(LinkGenerator links) : LinkGenerator
{
    /// <summary>Puts one around the application's generator, which stays in the container under a key.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var own = services.AddRoutingCore()
            .Last(descriptor => descriptor.ServiceType == typeof(LinkGenerator) && !descriptor.IsKeyedService);
        var key = typeof(UnitLinks);
        services.Add(own switch
        {
            { ImplementationType: { } type } => new(own.ServiceType, key, type, own.Lifetime),
            { ImplementationFactory: { } create } => new(own.ServiceType, key, (provider, _) => create(provider), own.Lifetime),
            _ => new(own.ServiceType, key, own.ImplementationInstance!),
        });
        services[services.IndexOf(own)] =
            new(own.ServiceType, provider => new UnitLinks(provider.GetRequiredKeyedService<LinkGenerator>(key)), own.Lifetime);
    }

    public override string? GetPathByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        Link(values, given => links.GetPathByAddress(httpContext, address, given, ambientValues, pathBase, fragment, options));

    public override string? GetPathByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        Link(values, given => links.GetPathByAddress(address, given, pathBase, fragment, options));

    public override string? GetUriByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        string? scheme = null,
        HostString? host = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        Link(values, given => links.GetUriByAddress(httpContext, address, given, ambientValues, scheme, host, pathBase, fragment, options));

    public override string? GetUriByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        string scheme,
        HostString host,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        Link(values, given => links.GetUriByAddress(address, given, scheme, host, pathBase, fragment, options));

    private static string? Link(RouteValueDictionary? values, Func<RouteValueDictionary, string?> generate)
    {
        if (values?.Values.Any(IsOrHasQuantity) != true)
        {
            return generate(values!);
        }

        var written = new RouteValueDictionary(values.Select(pair => KeyValuePair.Create(pair.Key, Write(pair.Value))));
        return generate(written) ?? LinkWithSomeNumbers(values, written, generate);
    }

    /// <summary>A route such as <c>{depth:double}</c> takes only a number. The other values must still keep their units.</summary>
    private static string? LinkWithSomeNumbers(
        RouteValueDictionary numbers, RouteValueDictionary written, Func<RouteValueDictionary, string?> generate)
    {
        var mixed = new RouteValueDictionary(numbers);
        foreach (var (key, number) in numbers.Where(pair => IsOrHasQuantity(pair.Value)))
        {
            mixed[key] = written[key];
            if (generate(mixed) is null)
            {
                mixed[key] = number;
            }
        }

        return generate(mixed);
    }

    private static bool IsOrHasQuantity(object? value) => value is Magnitude or Quantity or Measurement || IsCollection(value);

    private static bool IsCollection(object? value) => value
        is IEnumerable<Magnitude> or IEnumerable<Quantity> or IEnumerable<Measurement>
        or IEnumerable<Magnitude?> or IEnumerable<Quantity?> or IEnumerable<Measurement?>;

    private static object? Write(object? value) => value switch
    {
        Magnitude magnitude => UrlText.Of(magnitude.WithUnit),
        Quantity quantity when HasSlash(quantity) => UrlText.Of(quantity),
        Measurement measured when HasSlash(measured) => UrlText.Of(measured),
        IEnumerable several when IsCollection(several) => several.Cast<object?>().Select(Write).ToList(),
        _ => value,
    };

    private static bool HasSlash(IFormattable value) => value.ToString(format: null, CultureInfo.InvariantCulture).Contains('/');
}
