using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using Units.Serialization;

namespace Units;

public sealed partial class Dataset : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        var read = XmlParts.Read(reader, XmlFormat.ReadDataset);
        foreach (var (name, values) in read)
        {
            Add(name, values, read.GetAttributes(name));
        }
    }

    void IXmlSerializable.WriteXml(XmlWriter writer) => XmlFormat.Write(writer, this);
}
