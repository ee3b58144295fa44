using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Filters;
using Units.Requests;

namespace Units.Actions;

/// <summary>Notes that an action's body is about to be read. <see cref="BindingFilter"/> notes that it has been.</summary>
internal sealed class BodyFilter : IAsyncResourceFilter, IOrderedFilter
{
    /// <summary>Nearest to binding, since other filters may read the body for themselves.</summary>
    public int Order => int.MaxValue;

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        new RequestBinding { IsReadingModels = context.HttpContext.Request.HasJsonContentType() }.Start();
        await next();
    }
}
