using System.Xml;
using System.Xml.Linq;
using static Units.Serialization.XmlParts;

namespace Units.Serialization;

/// <summary>XML format 1. The serializer names each element, and these write and read what is in it.</summary>
internal static class XmlFormat
{
    private const string UncertaintyAttribute = "uncertainty";

    /// <summary>Writes <c>&lt;Bore unit="mm"&gt;150&lt;/Bore&gt;</c>.</summary>
    public static void Write(XmlWriter writer, Quantity quantity)
    {
        WriteUnit(writer, quantity.Unit);
        writer.WriteString(XmlConvert.ToString(quantity.Magnitude));
    }

    /// <summary>Writes <c>&lt;Wall uncertainty="0.2" unit="mm"&gt;4&lt;/Wall&gt;</c>.</summary>
    public static void Write(XmlWriter writer, Measurement measurement)
    {
        writer.WriteAttributeString(UncertaintyAttribute, XmlConvert.ToString(measurement.Sigma));
        Write(writer, measurement.Value);
    }

    /// <summary>
    /// Writes <c>&lt;Depths unit="m"&gt;1 2.5&lt;/Depths&gt;</c>, which is XML Schema's form of a list.
    /// </summary>
    public static void Write(XmlWriter writer, QuantityArray series)
    {
        WriteUnit(writer, series.Unit);
        writer.WriteString(string.Join(' ', series.Values.ToArray().Select(XmlConvert.ToString)));
    }

    /// <summary>
    /// Writes a <c>variable</c> element for each name, with its <c>values</c> and each <c>attribute</c>.
    /// </summary>
    public static void Write(XmlWriter writer, Dataset dataset)
    {
        foreach (var (name, series) in dataset)
        {
            writer.WriteStartElement("variable");
            writer.WriteAttributeString("name", name);
            writer.WriteStartElement("values");
            Write(writer, series);
            writer.WriteEndElement();
            WriteAttributes(writer, dataset.GetAttributes(name));
            writer.WriteEndElement();
        }
    }

    public static Quantity ReadQuantity(XElement element)
    {
        AllowAttributes(element, UnitAttribute);
        return ReadValue(element);
    }

    public static Measurement ReadMeasurement(XElement element)
    {
        AllowAttributes(element, UnitAttribute, UncertaintyAttribute);
        if (element.Attribute(UnitAttribute) is null && element.Attribute(UncertaintyAttribute) is null)
        {
            return Measurement.Parse(RequiredText(element), provider: null);
        }

        return new(ReadValue(element), ReadNumber(Required(element, UncertaintyAttribute)));
    }

    public static Dimension ReadDimension(XElement element)
    {
        AllowAttributes(element);
        return Dimension.Parse(RequiredText(element));
    }

    public static QuantityArray ReadSeries(XElement element)
    {
        AllowAttributes(element, UnitAttribute);
        var text = TextOf(element);
        if (element.Attribute(UnitAttribute) is null && text.StartsWith('['))
        {
            return SeriesText.Read(text, culture: null);
        }

        var numbers = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return new(Array.ConvertAll(numbers, ReadNumber), ReadUnit(element));
    }

    public static Dataset ReadDataset(XElement element)
    {
        AllowAttributes(element);
        var dataset = new Dataset();
        foreach (var variable in Children(element, "variable")["variable"])
        {
            AddVariable(dataset, variable);
        }

        return dataset;
    }

    // The text is in an attribute because readers change the line ends and drop the spaces of an element's own text.
    private static void WriteAttributes(XmlWriter writer, IReadOnlyDictionary<string, string> attributes)
    {
        foreach (var (name, text) in attributes)
        {
            writer.WriteStartElement("attribute");
            writer.WriteAttributeString("name", name);
            writer.WriteAttributeString("value", text);
            writer.WriteEndElement();
        }
    }

    /// <summary>A number in the unit of the attribute or, where there is none, a quantity as people type it.</summary>
    private static Quantity ReadValue(XElement element)
    {
        var text = RequiredText(element);
        var isNumberAlone = element.Attribute(UnitAttribute) is not null || text is "INF" or "-INF";
        return isNumberAlone ? new(ReadNumber(text), ReadUnit(element)) : Quantity.Parse(text, provider: null);
    }

    private static void AddVariable(Dataset dataset, XElement variable)
    {
        AllowAttributes(variable, "name");
        var name = Required(variable, "name");
        var children = Children(variable, "values", "attribute");
        if (children["values"].ToList() is not [var values])
        {
            throw new FormatException($"The variable '{name}' must hold exactly one <values>.");
        }

        var attributes = new OrderedDictionary<string, string>();
        foreach (var attribute in children["attribute"])
        {
            AllowAttributes(attribute, "name", "value");
            attributes.Add(Required(attribute, "name"), Required(attribute, "value"));
        }

        dataset.Add(name, ReadSeries(values), attributes);
    }
}
