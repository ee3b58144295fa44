using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Units.Flow;

/// <summary>What a function does with units.</summary>
internal enum MathFunction
{
    Other,

    /// <summary>The result is in the unit of the first argument.</summary>
    KeepsUnit,

    /// <summary>The arguments and the result share a unit.</summary>
    SharesUnit,
    Sqrt,
    Cbrt,
    Pow,

    /// <summary>It takes radians and gives a pure number.</summary>
    OfAngle,

    /// <summary>It takes a pure number and gives radians.</summary>
    ToAngle,

    /// <summary>It takes two numbers in one unit and gives radians.</summary>
    Atan2,

    /// <summary>It takes a pure number. Empirical formulas give the result any unit.</summary>
    OfPureNumber,
}

/// <summary>Recognises the functions of <c>Math</c>, <c>MathF</c>, <c>double</c> and <c>float</c>.</summary>
internal static class MathFunctions
{
    public static MathFunction Of(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isMathType = method.ContainingType
            is { Name: "Math" or "MathF" or "Double" or "Single", ContainingNamespace.Name: "System" };
        if (!isMathType || !method.IsStatic || method.Parameters.Length == 0)
        {
            return MathFunction.Other;
        }

        return method.Name switch
        {
            "Abs" or "Floor" or "Ceiling" or "Round" or "Truncate" or "CopySign" => MathFunction.KeepsUnit,
            "Min" or "Max" or "MinMagnitude" or "MaxMagnitude" => MathFunction.SharesUnit,
            "Clamp" or "Hypot" or "IEEERemainder" => MathFunction.SharesUnit,
            "Sqrt" => MathFunction.Sqrt,
            "Cbrt" => MathFunction.Cbrt,
            "Pow" => MathFunction.Pow,
            "Sin" or "Cos" or "Tan" or "SinCos" => MathFunction.OfAngle,
            "Asin" or "Acos" or "Atan" => MathFunction.ToAngle,
            "Atan2" => MathFunction.Atan2,
            "Exp" or "Sinh" or "Cosh" or "Tanh" => MathFunction.OfPureNumber,
            _ => MathFunction.Other,
        };
    }

    /// <summary>The arguments in the order of the parameters, which named arguments need not follow.</summary>
    public static List<IOperation> Operands(IInvocationOperation call) =>
        [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value)];
}
