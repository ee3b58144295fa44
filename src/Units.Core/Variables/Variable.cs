using System.Collections.ObjectModel;
using Units.Caching;
using Units.Conversions;

namespace Units.Variables;

/// <summary>A series with its attributes: a variable of a dataset, the data of a labelled array, or a coordinate.</summary>
/// <remarks>
/// It is immutable, and its attributes always describe its numbers as they are. So it can be stored and read again after
/// any step.
/// </remarks>
internal sealed partial class Variable
{
    public const string UnitsAttribute = "units";
    public const string CalendarAttribute = "calendar";

    private static readonly string[] AttributesOfUnit = [UnitsAttribute, CalendarAttribute, TemperatureDifferences.Attribute];

    /// <summary>Whether the numbers are the library's own result, with no fill value or invalid one among them.</summary>
    private readonly bool _isDecoded;

    private Unit? _elementUnit;
    private Storage? _elementStorage;

    public Variable(QuantityArray values, IEnumerable<KeyValuePair<string, string>> attributes)
        : this(values, Copy(attributes), isDecoded: false)
    {
    }

    private Variable(QuantityArray values, OrderedDictionary<string, string> attributes, bool isDecoded)
    {
        Values = values;
        Attributes = new(attributes);
        _isDecoded = isDecoded;
    }

    /// <summary>The numbers as they are stored.</summary>
    public QuantityArray Values { get; }

    public ReadOnlyDictionary<string, string> Attributes { get; }

    /// <summary>The unit of bare numbers that have not been quantified, or null.</summary>
    public string? UnitText => Values.IsBare ? Attributes.GetValueOrDefault(UnitsAttribute) : null;

    /// <summary>A variable that was read from a document.</summary>
    public static Variable Restored(QuantityArray values, IReadOnlyDictionary<string, string> attributes) =>
        new(Storage.AllowsGaps(attributes) ? values.WithGaps() : values, attributes);

    public static ReadOnlyDictionary<string, QuantityArray> ValuesOf(IEnumerable<KeyValuePair<string, Variable>> variables)
    {
        var values = variables.Select(each => KeyValuePair.Create(each.Key, each.Value.Values));
        return new(new OrderedDictionary<string, QuantityArray>(values, StringComparer.Ordinal));
    }

    /// <summary>The same variable, with NaN for each missing value and the others unpacked.</summary>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    public Variable Decoded()
    {
        if (_isDecoded || !Storage.IsDescribedBy(Attributes))
        {
            return this;
        }

        var storage = ReadStorage();
        if (!storage.IsPlain(Values.Values))
        {
            return Decode(storage, conversion: null, Values.Unit);
        }

        // The memory is still the caller's, who may yet put a fill value in it.
        return new(Storage.AllowsGaps(Attributes) ? Values.WithGaps() : Values, Attributes);
    }

    /// <summary>The values to compute with: decoded, and in the unit of a difference if they are differences.</summary>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    public QuantityArray Read() => Decoded().Values.WithUnit(TemperatureDifferences.Resolve(Values.Unit, Attributes));

    /// <summary>One of the values that <see cref="Read"/> gives.</summary>
    public Quantity ReadAt(int index)
    {
        // A loop over the elements must not read the attributes for each.
        _elementUnit ??= TemperatureDifferences.Resolve(Values.Unit, Attributes);
        var stored = Values.Values[index];
        if (_isDecoded || Attributes.Count == 0)
        {
            return new(stored, _elementUnit);
        }

        _elementStorage ??= ReadStorage();
        return new(_elementStorage.Decode(stored), _elementUnit);
    }

    /// <summary>The values and the attributes that hold values, in another unit.</summary>
    /// <exception cref="UnitError">The units do not convert, or an attribute is malformed.</exception>
    public Variable To(Unit unit, UnitContext? context)
    {
        RequireQuantified();
        TemperatureDifferences.RequireSameZero(Values.Unit, unit, Attributes);
        if (Values.Unit == unit)
        {
            return Labelled(unit);
        }

        var from = TemperatureDifferences.Resolve(Values.Unit, Attributes);
        var conversion = context is null ? ConversionCache.Between(from, unit) : context.FindDirect(from, unit);
        if (conversion is null)
        {
            return Through(context!, unit).WithoutUnitText();
        }

        if (conversion.IsIdentity)
        {
            return Labelled(unit);
        }

        var converted = Storage.IsDescribedBy(Attributes)
            ? Decode(ReadStorage(), conversion, unit)
            : new(Values.WithUnit(from).To(unit), Attributes);
        return converted.WithoutUnitText();
    }

    /// <summary>The edges of another variable's cells, after that has gone from one unit to another.</summary>
    /// <exception cref="UnitError">They have a unit that does not convert, or an attribute is malformed.</exception>
    public Variable AsEdges(Unit from, Unit to, UnitContext? context)
    {
        if (from == to)
        {
            return this;
        }

        var quantified = Values.IsBare && UnitText is null ? Labelled(from) : this;
        return quantified.To(to, context);
    }

    /// <summary>The decoded numbers, unconverted, under a unit.</summary>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    public Variable Labelled(Unit unit)
    {
        var decoded = Decoded();
        var values = ReferenceEquals(unit, Values.Unit) ? decoded.Values : decoded.Values.WithUnit(unit);
        return decoded.With(values).WithoutUnitText();
    }

    /// <summary>The same numbers, in any order or under another unit.</summary>
    public Variable With(QuantityArray values) =>
        ReferenceEquals(values, Values) ? this : new(values, Copy(Attributes), _isDecoded);

    /// <summary>Some of the same numbers. The range that they covered may no longer be theirs.</summary>
    public Variable WithSelection(QuantityArray values) => With(values).Without(Storage.ActualRangeAttribute);

    /// <summary>Numbers that were computed from these. Only the attributes that stand for a unit still hold.</summary>
    public Variable WithSummary(QuantityArray values) =>
        new(values, UnitText is null ? [] : Attributes.Where(attribute => AttributesOfUnit.Contains(attribute.Key)));

    /// <exception cref="DimensionalityError">Its unit is only an attribute.</exception>
    public void RequireQuantified()
    {
        if (UnitText is not { } text)
        {
            return;
        }

        var message = NamesNoUnit(text)
            ? $"'{text}' is no unit, so its numbers stay bare even after Quantify(). Use them as they are, or pass a unit to it."
            : $"Its unit '{text}' is still only an attribute. Call Quantify() first.";
        throw new DimensionalityError(Unit.None, Unit.None, message);
    }

    private static OrderedDictionary<string, string> Copy(IEnumerable<KeyValuePair<string, string>> attributes) =>
        new(attributes, StringComparer.Ordinal);

    private Variable Without(string attribute) => Attributes.ContainsKey(attribute)
        ? new(Values, Copy(Attributes.Where(each => each.Key != attribute)), _isDecoded)
        : this;

    /// <summary>A units attribute that outlived a conversion would label the new numbers with the old unit.</summary>
    private Variable WithoutUnitText() => Without(UnitsAttribute);

    private Storage ReadStorage() => new(Attributes, Values.Values, _isDecoded);

    private Variable Decode(Storage storage, Conversion? conversion, Unit unit)
    {
        var values = new QuantityArray(storage.Decode(Values.Values, conversion, out var hasFill), unit);
        var attributes = Copy(Attributes);
        storage.Describe(attributes, conversion is null ? null : conversion.Apply, hasFill, reordered: null);
        return new(Storage.AllowsGaps(Attributes) ? values.WithGaps() : values, attributes, isDecoded: true);
    }

    private Variable Through(UnitContext context, Unit unit)
    {
        var decoded = Decoded();
        var source = decoded.Read();
        var values = source.To(unit, context);
        var attributes = Copy(decoded.Attributes);
        if (unit.Dimension != source.Unit.Dimension)
        {
            attributes.Remove(TemperatureDifferences.Attribute);
        }

        var storage = decoded.ReadStorage();
        var hasFill = storage.HasFillAmong(values.Values);
        storage.Describe(attributes, context.Route(source.Unit, unit).Apply, hasFill, reordered: values);
        return new(values, attributes, isDecoded: true);
    }
}
