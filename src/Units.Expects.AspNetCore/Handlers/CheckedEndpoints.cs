using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;
using Units.Requests;

namespace Units.Handlers;

/// <summary>The endpoints of another source, as if they had been mapped in a group with no prefix and with our filter.</summary>
internal sealed class CheckedEndpoints(EndpointDataSource source, EndpointContracts contracts, IServiceProvider services)
    : EndpointDataSource
{
    public override IReadOnlyList<Endpoint> Endpoints => source.GetGroupedEndpoints(new()
    {
        Prefix = RoutePatternFactory.Parse(""),
        Conventions = [endpoint => endpoint.FilterFactories.Add(CreateFilter)],
        FinallyConventions = [AnswerBadUnits],
        ApplicationServices = services,
    });

    public override IChangeToken GetChangeToken() => source.GetChangeToken();

    /// <summary>Whether a filter's answer is a success with content, which may hold the handler's result.</summary>
    private static bool MayHideResult(object? answer) => answer switch
    {
        null or IStatusCodeHttpResult { StatusCode: >= StatusCodes.Status300MultipleChoices } => false,
        IResult => answer is IValueHttpResult { Value: not null },
        _ => true,
    };

    private static async ValueTask<object?> Run(
        EndpointContract contract, EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        // Filters also run where binding failed, though the handler will not.
        if (call.HttpContext.Response.StatusCode >= StatusCodes.Status400BadRequest)
        {
            return await next(call);
        }

        var arguments = call.Arguments.ToArray();
        contract.CheckArguments(arguments, out var state);
        state.ThrowIfFailed();
        foreach (var slot in contract.Declaration.Inputs)
        {
            call.Arguments[slot.Position] = arguments[slot.Position];
        }

        var answer = await next(call);
        if (contract.IsUncheckedResult(answer))
        {
            return contract.CheckResult(answer, state);
        }

        // The application's own filters come between ours and the handler.
        if (contract.ResultType is not null && MayHideResult(answer))
        {
            throw new DeclarationError(
                $"{contract.Declaration.Signature.Title}: an endpoint filter replaced its result before that could get "
                + "its unit. Reference Units.Expects.Fody, which checks inside the handler.");
        }

        return answer;
    }

    private EndpointFilterDelegate CreateFilter(EndpointFilterFactoryContext handler, EndpointFilterDelegate next) =>
        contracts.Of(handler.MethodInfo) is { IsSelfChecking: false } contract ? call => Run(contract, call, next) : next;

    private void AnswerBadUnits(EndpointBuilder endpoint)
    {
        if (endpoint.RequestDelegate is not { } run || endpoint.Metadata.OfType<MethodInfo>().FirstOrDefault() is not { } method)
        {
            return;
        }

        var failures = new BindingFailures([.. endpoint.Metadata.OfType<IParameterBindingMetadata>()], contracts.Of(method));
        endpoint.RequestDelegate = RefusalHandler.Around(failures.Around(run));
    }
}
