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
        var read = XmlParts.Read(reader, XmlVariables.ReadDataset);
        foreach (var (name, variable, layout) in read.Entries)
        {
            AddEntry(name, variable, layout);
        }
    }

    void IXmlSerializable.WriteXml(XmlWriter writer) => XmlVariables.Write(writer, this);
}
