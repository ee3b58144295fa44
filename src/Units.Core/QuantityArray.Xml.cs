using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Units.Serialization;

namespace Units;

public sealed partial class QuantityArray : IXmlSerializable
{
    /// <summary>Creates the empty series that an XML serializer reads into.</summary>
    private QuantityArray() => Unit = Unit.None;

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        if (Length > 0 || !IsBare)
        {
            throw new InvalidOperationException("A series never changes. Let the serializer create the one that it reads.");
        }

        var read = XmlParts.Read(reader, XmlFormat.ReadSeries);
        _values = read._values;
        Unit = read.Unit;
    }

    void IXmlSerializable.WriteXml(XmlWriter writer) => XmlFormat.Write(writer, this);
}
