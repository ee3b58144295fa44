using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Units.Backports;
using Units.Text;

namespace Units.Serialization;

/// <summary>The pieces that the elements of XML format 1 share.</summary>
/// <remarks>What they do not understand is an error, since skipping it could lose a unit or an uncertainty.</remarks>
internal static class XmlParts
{
    public const string UnitAttribute = "unit";

    /// <summary>
    /// Reads the element at the cursor, and reports a fault in it as the exception that callers expect.
    /// </summary>
    /// <exception cref="XmlException">The element is no such value.</exception>
    public static T Read<T>(XmlReader reader, Func<XElement, T> read)
    {
        reader.MoveToContent();
        var (line, position) = reader is IXmlLineInfo place ? (place.LineNumber, place.LinePosition) : (0, 0);
        var element = (XElement)XNode.ReadFrom(reader);
        try
        {
            return read(element);
        }
        catch (Exception error) when (error is UnitError or FormatException or ArgumentException)
        {
            throw new XmlException($"<{element.Name.LocalName}>: {error.Message}", error, line, position);
        }
    }

    /// <summary>Those in a namespace, such as xsi:type, are the serializer's own and are let pass.</summary>
    public static void AllowAttributes(XElement element, params string[] allowed)
    {
        var names = element.Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.Namespace == XNamespace.None)
            .Select(attribute => attribute.Name.LocalName);
        if (names.Except(allowed).FirstOrDefault() is { } unknown)
        {
            var remedy = allowed.Length == 0 ? "Remove it." : $"Use only: {string.Join(", ", allowed)}.";
            throw new FormatException($"The attribute '{unknown}' is unknown. {remedy}");
        }
    }

    /// <summary>The children of an element, which may have only the allowed ones, and no text.</summary>
    public static ILookup<string, XElement> Children(XElement element, params string[] allowed)
    {
        var hasText = element.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value));
        if (hasText || element.Elements().Any(child => !allowed.Contains(child.Name.LocalName)))
        {
            throw new FormatException($"<{element.Name.LocalName}> can hold only <{string.Join("> and <", allowed)}>.");
        }

        return element.Elements().ToLookup(child => child.Name.LocalName);
    }

    public static string Required(XElement element, string attribute) => (string?)element.Attribute(attribute)
        ?? throw new FormatException($"The attribute '{attribute}' is missing from <{element.Name.LocalName}>. Add it.");

    public static string TextOf(XElement element) => element.HasElements
        ? throw new FormatException("It holds other elements. Write the value as its text.")
        : element.Value.Trim();

    /// <summary>The text of an element that stands for one value, so that none is not a zero.</summary>
    public static string RequiredText(XElement element) => TextOf(element) is { Length: > 0 } text
        ? text
        : throw new FormatException("It is empty. Give it a value, or leave the element out.");

    public static double ReadNumber(string text) => StoredNumber.TryRead(text, CultureInfo.InvariantCulture, out var value)
        ? value
        : throw new FormatException($"'{text}' is not a number that fits a double. Write one such as 1234.5.");

    /// <summary>XML Schema has its own names for the infinities.</summary>
    public static string WriteNumber(double value) => double.IsFinite(value) ? Doubles.Write(value) : XmlConvert.ToString(value);

    public static Unit ReadUnit(XElement element) =>
        (string?)element.Attribute(UnitAttribute) is { } text ? StoredText.ReadUnit(text, UnitRegistry.Default) : Unit.None;

    public static void WriteUnit(XmlWriter writer, Unit unit)
    {
        if (StoredText.Of(unit) is { } text)
        {
            writer.WriteAttributeString(UnitAttribute, text);
        }
    }
}
