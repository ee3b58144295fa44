using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Xml;
using System.Xml.Serialization;

namespace Units.Recorder;

/// <summary>The folder that a release's files go to.</summary>
internal sealed class Recording(string folder)
{
    public string PathOf(string file) => Path.Combine(folder, file);

    public void Copy(string file) => File.Copy(file, PathOf(Path.GetFileName(file)));

    public void WriteTable(string file, IEnumerable<IEnumerable<string>> rows) =>
        File.WriteAllText(PathOf(file), string.Concat(rows.Select(row => string.Join('\t', row) + "\n")));

    public void WriteJson<T>(string file, T value) => File.WriteAllText(PathOf(file), JsonSerializer.Serialize(value) + "\n");

    /// <summary>Writes one object with a line for each key. Each value is just as the serializer wrote it.</summary>
    public void WriteJson<T>(string file, IEnumerable<string> keys, Func<string, T> valueOf)
    {
        var properties = keys.Select(key => $"{JsonSerializer.Serialize(key)}: {JsonSerializer.Serialize(valueOf(key))}");
        File.WriteAllText(PathOf(file), $"{{\n{string.Join(",\n", properties)}\n}}\n");
    }

    public void WriteXml<T>(string file, T value)
    {
        using var writer = XmlWriter.Create(PathOf(file), new() { Indent = true, NewLineChars = "\n" });
        new XmlSerializer(typeof(T)).Serialize(writer, value);
    }

    /// <summary>Writes a row for each key, with the text of the value's type converter in the invariant culture and in German.</summary>
    public void WriteSettings<T>(string file, IEnumerable<string> keys, Func<string, T> valueOf)
    {
        CultureInfo[] cultures = [CultureInfo.InvariantCulture, new("de-DE")];
        var converter = TypeDescriptor.GetConverter(typeof(T));
        WriteTable(file, keys.Select(key => TextsOf(valueOf(key)).Prepend(key)));

        IEnumerable<string> TextsOf(T value) => cultures.Select(culture => converter.ConvertToString(null, culture, value)!);
    }
}
