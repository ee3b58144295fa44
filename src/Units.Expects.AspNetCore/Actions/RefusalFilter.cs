using Microsoft.AspNetCore.Mvc.Filters;
using Units.Requests;

namespace Units.Actions;

/// <summary>Answers 400 where a body's model, an action or a service that it calls refuses a value.</summary>
internal sealed class RefusalFilter : IExceptionFilter, IOrderedFilter
{
    /// <summary>The last exception filter sees an exception first.</summary>
    public int Order => int.MaxValue;

    public void OnException(ExceptionContext context)
    {
        if (BadUnits.ToAnswer(context.HttpContext, context.Exception) is [_, ..] errors)
        {
            context.Result = context.Refuse(BadUnits.Entries(errors));
            context.ExceptionHandled = true;
        }
    }
}
