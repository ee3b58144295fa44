using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Units.Requests;

/// <summary>A refusal within a request's JSON, as the kind of exception to which the serializer adds a path.</summary>
[SuppressMessage("Design", "CA1064", Justification = "The framework catches it as the JsonException that it is.")]
internal sealed class RefusedJson : JsonException
{
    private readonly UnitError _refusal;
    private readonly Func<string, string> _nameInJson;

    private RefusedJson(UnitError refusal, Func<string, string> nameInJson)
        : base(refusal.Message, refusal) => (_refusal, _nameInJson) = (refusal, nameInJson);

    /// <summary>An entry for each refused value, under a path such as <c>pipes[1].length</c>.</summary>
    public IEnumerable<(string Key, string Message)> Entries => _refusal.Errors.Select(error => (KeyOf(error), error.Message));

    /// <summary>The exception for a refusal, or null if it is the application that is reading JSON and expects the refusal.</summary>
    /// <param name="refusal">The error of a constructor, or of an object's setters.</param>
    /// <param name="nameInJson">Gives what the path lacks for a parameter or a property.</param>
    public static RefusedJson? For(UnitError refusal, Func<string, string> nameInJson)
    {
        if (RequestBinding.Current is not { IsReadingModels: true } binding)
        {
            return null;
        }

        var refused = new RefusedJson(refusal, nameInJson);
        binding.JsonError = refused;
        return refused;
    }

    private string KeyOf(UnitError error)
    {
        var owner = Path?.TrimStart('$');
        return $"{owner}.{_nameInJson(error.ParameterName!)}".Trim('.') + error.PathWithin;
    }
}
