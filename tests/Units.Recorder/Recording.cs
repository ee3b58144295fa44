using System.Text.Json;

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
}
