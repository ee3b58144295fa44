using Units.Recorder;
using Units.Recorder.Library;

if (args is not [var path] || Path.Exists(path))
{
    Console.Error.WriteLine("Name a folder that does not exist yet. What a release has recorded is never written again.");
    return 1;
}

var folder = new Recording(Directory.CreateDirectory(path).FullName);
var names = BuiltInNames.Read();

folder.WriteTable("names.tsv", names.Select(name => name.Spellings.Prepend(name.Sort)));
StoredValues.Write(folder, names);
StoredModels.Write(folder);
OwnUnits.Write(folder);
folder.Copy(typeof(Woven).Assembly.Location);
return 0;
