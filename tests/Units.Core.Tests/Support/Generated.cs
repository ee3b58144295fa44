namespace Units.Tests;

/// <summary>Files of the repository that are made from the definitions, so that a change shows in their difference.</summary>
internal static class Generated
{
    public static void AssertHolds(string path, string text)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Checkout.PathOf(path), text);
        }

        Assert.Equal(text, File.ReadAllText(Checkout.PathOf(path)).ReplaceLineEndings("\n"));
    }
}
