namespace Units.Declarations;

/// <summary>The name that messages give a method: the one its author wrote, not the one the compiler made.</summary>
internal static class MethodTitle
{
    // The compiler names a lambda in Fill "<Fill>b__0_0", and its local function Level "<Fill>g__Level|0_0".
    private const string LambdaMark = ">b__";
    private const string LocalFunctionMark = ">g__";

    /// <summary>The title, from the names in metadata. A lambda that is not compiled yet has an empty name.</summary>
    public static string Of(string typeName, string methodName)
    {
        var type = AsWritten(typeName);
        if (methodName == ".ctor")
        {
            return $"new {type}";
        }

        var isGenerated = methodName is ['<', ..];
        if (methodName.Length == 0 || (isGenerated && methodName.Contains(LambdaMark)))
        {
            return $"A lambda in {type}";
        }

        var localFunction = methodName.LastIndexOf(LocalFunctionMark, StringComparison.Ordinal);
        if (isGenerated && localFunction > 0)
        {
            var nameAndNumber = methodName[(localFunction + LocalFunctionMark.Length)..];
            return $"{type}.{nameAndNumber.Split('|')[0]}";
        }

        // An explicit implementation starts with its interface's name.
        var name = methodName[(methodName.LastIndexOf('.') + 1)..];
        var isAccessor = name.Length > 4 && name[..4] is "get_" or "set_";
        return $"{type}.{(isAccessor ? name[4..] : name)}";
    }

    /// <summary>Drops the arity of <c>Tank`1</c>, and the start of a file-local type's <c>&lt;File&gt;F1A__Tank</c>.</summary>
    private static string AsWritten(string typeName)
    {
        var mark = typeName.LastIndexOf("__", StringComparison.Ordinal);
        var name = mark > 0 && typeName[0] == '<' ? typeName[(mark + 2)..] : typeName;
        return name.Split('`')[0];
    }
}
