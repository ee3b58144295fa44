using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Units.Requests;

namespace Units.Actions;

/// <summary>Does for an action what the weaver would: checks the arguments that reach it, and its result.</summary>
internal sealed class ContractFilter(EndpointContract contract) : IAsyncActionFilter, IOrderedFilter
{
    /// <summary>Nearest to the action, since other filters may change the arguments and wrap the result.</summary>
    public int Order => int.MaxValue;

    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        context.CheckArguments(contract, out var state);
        state.ThrowIfFailed();
        if ((await next()).Result is ObjectResult answer && contract.IsUncheckedResult(answer.Value))
        {
            answer.Value = contract.CheckResult(answer.Value, state);
        }
    }
}
