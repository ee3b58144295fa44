using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace Units.Requests;

/// <summary>Answers a refusal that no endpoint caught, such as one in middleware, wherever exceptions end up.</summary>
internal sealed class RefusalHandler : IExceptionHandler, IDeveloperPageExceptionFilter
{
    /// <summary>Puts the same around a pipeline or an endpoint.</summary>
    public static RequestDelegate Around(RequestDelegate next) => async context =>
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (BadUnits.ToAnswer(context, error) is [_, ..] refused)
        {
            await BadUnits.Answer(context, BadUnits.Entries(refused));
        }
    };

    public async ValueTask<bool> TryHandleAsync(
        HttpContext httpContext, Exception exception, CancellationToken cancellationToken) =>
        await BadUnits.TryAnswer(httpContext, exception);

    public async Task HandleExceptionAsync(ErrorContext errorContext, Func<ErrorContext, Task> next)
    {
        if (!await BadUnits.TryAnswer(errorContext.HttpContext, errorContext.Exception))
        {
            await next(errorContext);
        }
    }
}
