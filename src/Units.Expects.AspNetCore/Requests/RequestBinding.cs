using System.Text.Json;

namespace Units.Requests;

/// <summary>What is known of the binding of the current request, for code that the framework gives no context.</summary>
internal sealed class RequestBinding
{
    private static readonly AsyncLocal<RequestBinding?> Ambient = new();

    public static RequestBinding? Current => Ambient.Value;

    /// <summary>Whether the framework is filling in models, and the endpoint's own code has not begun.</summary>
    public bool IsReadingModels { get; set; }

    /// <summary>Whether a handler's arguments were all bound, so that any 400 is its own.</summary>
    public bool HasSucceeded { get; set; }

    /// <summary>The status that the response had before, which is a failure's where a request is executed again.</summary>
    public int EarlierStatus { get; init; }

    /// <summary>Why the JSON was not read. The serializer fills in the path after it has been thrown.</summary>
    public JsonException? JsonError { get; set; }

    public IEnumerable<(string Key, string Message)> JsonEntries => JsonError switch
    {
        null => [],
        RefusedJson refused => refused.Entries,
        _ => [(JsonError.Path ?? "$", JsonError.Message)],
    };

    /// <summary>Makes it the current one, until the calling async method ends.</summary>
    public RequestBinding Start() => Ambient.Value = this;
}
