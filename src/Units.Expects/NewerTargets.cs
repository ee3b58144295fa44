// What the public types have only where .NET has the types for it, which .NET Standard has not.
#if NET
using System.Diagnostics.CodeAnalysis;

namespace Units;

public readonly partial struct Magnitude : IParsable<Magnitude>
{
    // ASP.NET Core binds routes and queries through these two. What they read is unchecked, as any argument is.
    static Magnitude IParsable<Magnitude>.Parse(string s, IFormatProvider? provider) => Quantity.Parse(s, provider);

    static bool IParsable<Magnitude>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Magnitude result)
    {
        var isRead = Quantity.TryParse(s, provider, out var quantity);
        result = quantity;
        return isRead;
    }
}
#endif
