using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Xml;
using System.Xml.Serialization;

namespace Units.Tests;

/// <summary>The framework's three serializers that go through XML.</summary>
internal static class Xml
{
    public static TheoryData<string> Serializers =>
        [nameof(XmlSerializer), nameof(DataContractSerializer), nameof(DataContractJsonSerializer)];

    public static T RoundTrip<T>(string serializer, T value)
    {
        if (serializer == nameof(XmlSerializer))
        {
            return Read<T>(Write(value));
        }

        XmlObjectSerializer contract = serializer == nameof(DataContractSerializer)
            ? new DataContractSerializer(typeof(T))
            : new DataContractJsonSerializer(typeof(T));
        using var bytes = new MemoryStream();
        contract.WriteObject(bytes, value);
        bytes.Position = 0;
        return (T)contract.ReadObject(bytes)!;
    }

    public static string Write<T>(T value)
    {
        var text = new StringWriter();
        using (var writer = XmlWriter.Create(text, new() { OmitXmlDeclaration = true }))
        {
            new XmlSerializer(typeof(T)).Serialize(writer, value, new([XmlQualifiedName.Empty]));
        }

        return text.ToString();
    }

    public static T Read<T>(string xml)
    {
        using var reader = XmlReader.Create(new StringReader(xml));
        return (T)new XmlSerializer(typeof(T)).Deserialize(reader)!;
    }
}
