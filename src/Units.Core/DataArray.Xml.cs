using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Units.Serialization;

namespace Units;

public sealed partial class DataArray : IXmlSerializable
{
    private static readonly QuantityArray Unread = new([], Unit.None);

    /// <summary>Creates the empty array that an XML serializer reads into.</summary>
    private DataArray()
        : this(Unread, ("unread", 0))
    {
    }

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        if (Values != Unread)
        {
            throw new InvalidOperationException("An array never changes. Let the serializer create the one that it reads.");
        }

        var read = XmlParts.Read(reader, XmlVariables.ReadArray);
        (Data, Layout, CoordinateVariables) = (read.Data, read.Layout, read.CoordinateVariables);
    }

    void IXmlSerializable.WriteXml(XmlWriter writer) => XmlVariables.Write(writer, this);
}
