using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Units.Serialization;

namespace Units;

public readonly partial struct Quantity : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    // A serializer calls this on a boxed default value that nothing else has seen, and then takes the value out.
    void IXmlSerializable.ReadXml(XmlReader reader) =>
        Unsafe.AsRef(in this) = XmlParts.Read(reader, XmlFormat.ReadQuantity);

    void IXmlSerializable.WriteXml(XmlWriter writer) => XmlFormat.Write(writer, this);
}
