using Units.Algebra;
using Units.Caching;
using Units.Definitions;

namespace Units.Simplification;

/// <summary>Spells a dimension in base units.</summary>
internal static class BaseUnits
{
    /// <summary>The unit of size one for a dimension. Radians and bits are kept, as the base units of their kinds.</summary>
    public static Unit Of(Powers dimension, Powers kinds, UnitRegistry registry)
    {
        var product = UnitExpression.One;
        for (var i = 0; i < dimension.Count; i++)
        {
            product = product.Times(OfBaseDimension(dimension.Base(i), registry), dimension.Exponent(i));
        }

        product = product.Times(Catalogue.BuiltIn.Find("radian")!, kinds[Kinds.Angle]);
        product = product.Times(Catalogue.BuiltIn.Find("bit")!, kinds["information"]);
        return UnitPool.Get(product, registry);
    }

    private static NamedUnit OfBaseDimension(string key, UnitRegistry registry)
    {
        var name = Dimensions.BaseUnitOf(key);
        var dimension = Powers.Of(key);

        // The built-in unit comes first, since a registry may have redefined its name. The last is another registry's.
        return FindIn(Catalogue.BuiltIn) ?? FindIn(registry.Catalogue) ?? new(name, name, UnitValue.OfDimension(dimension));

        NamedUnit? FindIn(Catalogue catalogue) =>
            catalogue.Find(Dimensions.UnitOfSizeOne(key)) is { } found && found.Value.Dimension.Equals(dimension)
                ? found
                : null;
    }
}
