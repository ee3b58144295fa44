using System.Numerics.Tensors;
using Units.Conversions;

namespace Units.Variables;

/// <summary>
/// How the stored numbers of a variable stand for its values, by sections 2.5.1 and 8.1 of the CF Conventions.
/// </summary>
internal sealed class Storage
{
    public const string ActualRangeAttribute = "actual_range";
    public const string FillAttribute = "_FillValue";

    /// <summary>
    /// That of netCDF for floats and doubles. Those of its whole numbers could be real values of another type.
    /// </summary>
    public const double DefaultFill = 9.9692099683868690e+36;

    private const string MissingAttribute = "missing_value";
    private const string ScaleAttribute = "scale_factor";
    private const string OffsetAttribute = "add_offset";

    /// <summary>So few numbers stay in the processor's cache from one step to the next.</summary>
    private const int BlockLength = 512;

    private static readonly string[] AttributesOfFills = [FillAttribute, MissingAttribute];
    private static readonly string[] AttributesOfGaps = [.. AttributesOfFills, .. ValidRange.Attributes];
    private static readonly string[] Attributes = [.. AttributesOfGaps, ScaleAttribute, OffsetAttribute, ActualRangeAttribute];

    private readonly MissingValues _fills;
    private readonly double _scale;
    private readonly double _offset;
    private readonly ValidRange _valid;
    private readonly MissingValues _missing;

    /// <param name="attributes">The variable's attributes.</param>
    /// <param name="stored">Its numbers.</param>
    /// <param name="isDecoded">Whether each gap among them is known to be NaN already, which saves looking.</param>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    public Storage(IReadOnlyDictionary<string, string> attributes, ReadOnlySpan<double> stored, bool isDecoded)
    {
        var fills = ReadFills(attributes);
        _fills = new(fills, ValidRange.Unlimited);
        _scale = ReadFinite(attributes, ScaleAttribute) ?? 1;
        _offset = ReadFinite(attributes, OffsetAttribute) ?? 0;
        _valid = ReadValidRange(attributes).WidenedFor(isDecoded ? [] : stored);
        _missing = isDecoded ? new(fills: [], ValidRange.Unlimited) : new(fills, _valid);
    }

    private bool IsPacked => _scale != 1 || _offset != 0;

    /// <summary>Whether any attribute is about the numbers, so that they cannot change without it.</summary>
    public static bool IsDescribedBy(IReadOnlyDictionary<string, string> attributes) => Attributes.Any(attributes.ContainsKey);

    public static bool AllowsGaps(IReadOnlyDictionary<string, string> attributes) =>
        AttributesOfGaps.Any(attributes.ContainsKey);

    /// <summary>The numbers that mark a gap. The first is the one to write.</summary>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    public static double[] ReadFills(IReadOnlyDictionary<string, string> attributes)
    {
        // Some files have words here, such as "none", which no number matches.
        var isNumeric = attributes.GetValueOrDefault(MissingAttribute) is { } text
            && (text.Any(char.IsDigit) || text.Contains("inf", StringComparison.OrdinalIgnoreCase));
        var others = isNumeric ? AttributeNumbers.Read(attributes, MissingAttribute, count: null)! : [];
        return [.. AttributeNumbers.Read(attributes, FillAttribute, count: 1) ?? [], .. others];
    }

    /// <summary>Whether the stored numbers are the values themselves.</summary>
    public bool IsPlain(ReadOnlySpan<double> stored) => !IsPacked && !_missing.AreAmong(stored);

    /// <summary>Whether any value would be taken for a fill value.</summary>
    public bool HasFillAmong(ReadOnlySpan<double> values) => _fills.AreAmong(values);

    /// <summary>The value that one stored number stands for.</summary>
    public double Decode(double stored)
    {
        var value = IsPacked ? Unpack(stored) : stored;
        return _missing.AreAmong([stored]) ? double.NaN : value;
    }

    /// <summary>Makes the missing numbers NaN, unpacks the others and converts them, in one pass over the memory.</summary>
    /// <param name="stored">The numbers.</param>
    /// <param name="conversion">The conversion, or null to keep the unit.</param>
    /// <param name="hasFill">Whether a value came out as one that would be taken for a fill value.</param>
    public double[] Decode(ReadOnlySpan<double> stored, Conversion? conversion, out bool hasFill)
    {
        var result = GC.AllocateUninitializedArray<double>(stored.Length);
        Span<double> buffer = stackalloc double[BlockLength];
        hasFill = false;
        for (var rest = result.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(BlockLength, rest.Length)..])
        {
            var results = rest[..Math.Min(BlockLength, rest.Length)];
            var block = stored.Slice(stored.Length - rest.Length, results.Length);
            var unpacked = IsPacked ? Unpack(block, buffer[..block.Length]) : block;
            if (conversion is null)
            {
                unpacked.CopyTo(results);
            }
            else
            {
                conversion.Apply(unpacked, results);
            }

            _missing.Mask(block, results);
            hasFill = hasFill || HasFillAmong(results);
        }

        return result;
    }

    /// <summary>
    /// Rewrites the attributes for the decoded values, so that decoding those again would change nothing.
    /// </summary>
    /// <param name="attributes">A copy of the attributes.</param>
    /// <param name="convert">What was done to each value after it was unpacked, or null for nothing.</param>
    /// <param name="hasFill">Whether any value would be taken for a fill value.</param>
    /// <param name="reordered">The values, if the conversion may have changed their order. Otherwise null.</param>
    public void Describe(
        OrderedDictionary<string, string> attributes, Func<double, double>? convert, bool hasFill, QuantityArray? reordered)
    {
        attributes.Remove(ScaleAttribute);
        attributes.Remove(OffsetAttribute);

        // A packed fill value says nothing of the unpacked ones. And 273.15 K must not become the fill value 0 in °C.
        if (IsPacked || hasFill)
        {
            foreach (var name in AttributesOfFills.Where(attributes.ContainsKey))
            {
                attributes[name] = "NaN";
            }
        }

        var unpacked = _valid.After(Unpack, keepsOrder: _scale >= 0);
        if (convert is null)
        {
            unpacked.WriteTo(attributes);
            return;
        }

        ConvertRange(unpacked, convert, reordered).WriteTo(attributes);
        ConvertActualRange(attributes, convert);
    }

    private static double? ReadFinite(IReadOnlyDictionary<string, string> attributes, string name) =>
        AttributeNumbers.Read(attributes, name, count: 1) switch
        {
            null => null,
            [var number] when double.IsFinite(number) => number,
            _ => throw new UnitError($"The attribute '{name}' is '{attributes[name]}'. Write a finite number."),
        };

    private static ValidRange ConvertRange(ValidRange range, Func<double, double> convert, QuantityArray? reordered)
    {
        var inOrder = range.After(convert, keepsOrder: true);
        if (reordered is null || inOrder.Holds(reordered.Values))
        {
            return inOrder;
        }

        // The longest wavelength is the lowest frequency. A rule that does neither leaves no limits.
        var reversed = range.After(convert, keepsOrder: false);
        return reversed.Holds(reordered.Values) ? reversed : ValidRange.Unlimited;
    }

    /// <summary>Unlike the valid range, it is in unpacked values to begin with.</summary>
    private static void ConvertActualRange(OrderedDictionary<string, string> attributes, Func<double, double> convert)
    {
        if (AttributeNumbers.Read(attributes, ActualRangeAttribute, count: 2) is not [var first, var last])
        {
            return;
        }

        // Files give that of a falling coordinate in its own order, which stays.
        double[] ends = [convert(first), convert(last)];
        if ((ends[0] > ends[1]) != (first > last))
        {
            Array.Reverse(ends);
        }

        AttributeNumbers.Write(attributes, ActualRangeAttribute, ends);
    }

    /// <summary>The valid range in stored numbers.</summary>
    private ValidRange ReadValidRange(IReadOnlyDictionary<string, string> attributes)
    {
        var range = ValidRange.Read(attributes);

        // Packed numbers are whole. Files from before CF said so, such as NCEP's, give this range in unpacked floats.
        var isInFloats = range.Min != Math.Round(range.Min)
            || range.Max != Math.Round(range.Max)
            || ValidRange.Attributes.Any(name => AttributeNumbers.HasFloat(attributes.GetValueOrDefault(name) ?? ""));
        return IsPacked && isInFloats ? range.After(Pack, keepsOrder: _scale >= 0) : range;
    }

    private Span<double> Unpack(ReadOnlySpan<double> stored, Span<double> values)
    {
        TensorPrimitives.Multiply(stored, _scale, values);
        TensorPrimitives.Add(values, _offset, values);
        return values;
    }

    private double Unpack(double stored) => stored * _scale + _offset;

    private double Pack(double value) => Math.Round((value - _offset) / _scale);
}
