using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;
using Units.Requests;

namespace Units.Handlers;

/// <summary>Says why a handler's quantities could not be bound, where the framework answers 400 with no cause.</summary>
/// <remarks>The framework keeps nothing of what it read, so after a failure the request's text is read again.</remarks>
internal sealed class BindingFailures(List<IParameterBindingMetadata> parameters, EndpointContract? contract)
{
    private readonly List<IParameterBindingMetadata> _fromText =
        parameters.FindAll(parameter => parameter.HasTryParse && RequestText.CanRead(ElementOf(parameter.ParameterInfo)));

    public RequestDelegate Around(RequestDelegate next) => async context =>
    {
        var unreadableJson = UnreadableJson.StartNoting();
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException) when (Explain(context, unreadableJson) is [_, ..] entries)
        {
            // This is how binding fails in development.
            await BadUnits.Answer(context, entries);
            return;
        }

        var isBareRefusal = context.Response is { StatusCode: StatusCodes.Status400BadRequest, ContentType: null };
        if (isBareRefusal && Explain(context, unreadableJson) is [_, ..] causes)
        {
            await BadUnits.Answer(context, causes);
        }
    };

    private static Type ElementOf(ParameterInfo parameter) => parameter.ParameterType.GetElementType() ?? parameter.ParameterType;

    /// <summary>The form, if binding got as far as reading one.</summary>
    private static IFormCollection? FormOf(HttpContext context) => context.Features.Get<IFormFeature>()?.Form;

    /// <summary>The name under which a request has a parameter, and its text there.</summary>
    private static (string Key, StringValues Texts) Find(IParameterBindingMetadata parameter, HttpRequest request)
    {
        var source = parameter.ParameterInfo.GetCustomAttributes().FirstOrDefault(attribute =>
            attribute is IFromRouteMetadata or IFromQueryMetadata or IFromHeaderMetadata or IFromFormMetadata);
        var key = source switch
        {
            IFromRouteMetadata route => route.Name,
            IFromQueryMetadata query => query.Name,
            IFromHeaderMetadata header => header.Name,
            _ => (source as IFromFormMetadata)?.Name,
        } ?? parameter.Name;
        StringValues texts = source switch
        {
            IFromHeaderMetadata => request.Headers[key],
            IFromFormMetadata => FormOf(request.HttpContext)?[key] ?? default,
            null or IFromRouteMetadata when request.RouteValues[key] is string inRoute => inRoute,
            _ => request.Query[key],
        };
        return (key, texts);
    }

    /// <summary>The value of a parameter, or null if the request has none.</summary>
    /// <exception cref="UnitError">Its text cannot be read.</exception>
    private static object? Read(ParameterInfo parameter, StringValues texts)
    {
        var type = ElementOf(parameter);
        if (!parameter.ParameterType.IsArray)
        {
            return texts.Count == 0 ? null : RequestText.Read(type, texts.ToString(), CultureInfo.InvariantCulture);
        }

        var values = Array.CreateInstance(type, texts.Count);
        for (var index = 0; index < texts.Count; index++)
        {
            values.SetValue(RequestText.Read(type, texts[index] ?? "", CultureInfo.InvariantCulture), index);
        }

        return values;
    }

    /// <summary>An entry for each bad quantity, or none if they were all readable and so are not the cause.</summary>
    private List<(string Key, string Message)> Explain(HttpContext context, UnreadableJson json)
    {
        if (context.Response.HasStarted)
        {
            return [];
        }

        List<(string Key, string Message)> entries = [.. json.Entries, .. RefusedFields(context)];
        Dictionary<ParameterInfo, object> readable = [];
        foreach (var parameter in _fromText)
        {
            var (key, texts) = Find(parameter, context.Request);
            try
            {
                if (Read(parameter.ParameterInfo, texts) is { } value)
                {
                    readable[parameter.ParameterInfo] = value;
                }
                else if (!parameter.IsOptional)
                {
                    entries.Add((key, RequestText.Missing));
                }
            }
            catch (UnitError error)
            {
                entries.Add((key, error.Message));
            }
        }

        return entries.Count == 0 ? [] : [.. entries, .. Refused(readable)];
    }

    private IEnumerable<(string Key, string Message)> RefusedFields(HttpContext context)
    {
        if (FormOf(context) is not { } form)
        {
            return [];
        }

        return parameters
            .Where(parameter => !parameter.HasTryParse)
            .Where(parameter => parameter.ParameterInfo.GetCustomAttributes().OfType<IFromFormMetadata>().Any())
            .SelectMany(model => FormFields.RefusedBy(model.ParameterInfo.ParameterType, form));
    }

    private IEnumerable<(string Key, string Message)> Refused(Dictionary<ParameterInfo, object> readable)
    {
        if (contract is null)
        {
            return [];
        }

        var arguments = Array.ConvertAll(
            contract.Parameters, parameter => readable.GetValueOrDefault(parameter) ?? EndpointContract.DefaultOf(parameter));
        var errors = contract.CheckArguments(arguments, out _);
        return BadUnits.Entries(errors.Where(error => readable.Keys.Any(parameter => parameter.Name == error.ParameterName)));
    }
}
