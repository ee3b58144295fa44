using Units.Algebra;
using Units.Caching;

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

        product = product.Times(registry.Catalogue.Find("radian")!, kinds[Kinds.Angle]);
        product = product.Times(registry.Catalogue.Find("bit")!, kinds["information"]);
        return UnitPool.Get(product, registry);
    }

    private static NamedUnit OfBaseDimension(string key, UnitRegistry registry)
    {
        // The gram defines mass, so that prefixes attach to it, but the kilogram is the unit of size one.
        var name = Dimensions.BaseUnitOf(key);
        var found = registry.Catalogue.Find(name == "gram" ? "kilogram" : name);
        var dimension = Powers.Of(key);
        if (found is not null && found.Value.Dimension.Equals(dimension))
        {
            return found;
        }

        // The base unit belongs to another registry.
        return new(name, name, UnitValue.OfDimension(dimension));
    }
}
