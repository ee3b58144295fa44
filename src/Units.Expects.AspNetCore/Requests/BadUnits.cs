using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace Units.Requests;

/// <summary>Tells a client's bad units from the server's own faults, and answers them.</summary>
internal static class BadUnits
{
    /// <summary>The errors for the arguments or properties that an exception refuses. There are none for any other.</summary>
    public static IReadOnlyList<UnitError> In(Exception? exception) => exception switch
    {
        UnitError { IsAboutInput: true } refusal => refusal.Errors,
        TargetInvocationException or AggregateException { InnerExceptions.Count: 1 } => In(exception.InnerException),
        _ => [],
    };

    /// <summary>The same, but none once the response has started, when it is too late to answer 400.</summary>
    public static IReadOnlyList<UnitError> ToAnswer(HttpContext context, Exception exception) =>
        context.Response.HasStarted ? [] : In(exception);

    public static IEnumerable<(string Key, string Message)> Entries(IEnumerable<UnitError> errors) =>
        errors.Select(error => (error.ParameterName!, error.Message));

    /// <summary>Answers 400 if an exception is a refusal and the response has not started.</summary>
    public static async Task<bool> TryAnswer(HttpContext context, Exception exception)
    {
        if (ToAnswer(context, exception) is not [_, ..] errors)
        {
            return false;
        }

        await Answer(context, Entries(errors));
        return true;
    }

    public static Task Answer(HttpContext context, IEnumerable<(string Key, string Message)> entries)
    {
        var errors = entries.GroupBy(entry => entry.Key, entry => entry.Message);
        context.Response.ContentLength = null;
        return Results.ValidationProblem(errors.ToDictionary(group => group.Key, group => group.ToArray())).ExecuteAsync(context);
    }
}
