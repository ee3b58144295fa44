namespace Units.Syntax;

/// <summary>Reads exponents that are written in words.</summary>
internal static class PowerWords
{
    private static readonly string[] OrdinalsFromSecond = ["second", "third", "fourth", "fifth", "sixth"];

    /// <summary>Whether a word belongs to the grammar, and so can name no unit.</summary>
    public static bool IsReserved(string word) => word.ToLowerInvariant()
        is "per" or "square" or "sq" or "cubic" or "cu" or "squared" or "cubed" or "reciprocal" or "inverse";

    /// <summary>Reads words such as "reciprocal square", and gives one if there are none.</summary>
    public static int ReadBeforeUnit(Scanner scanner)
    {
        var sign = scanner.TakeWord("reciprocal") || scanner.TakeWord("inverse") ? -1 : 1;
        if (scanner.TakeWord("square") || scanner.TakeWord("sq"))
        {
            return sign * 2;
        }

        if (scanner.TakeWord("cubic") || scanner.TakeWord("cu"))
        {
            return sign * 3;
        }

        return sign;
    }

    /// <summary>Reads "squared", "cubed" or "to the fourth power", and gives one if there is none.</summary>
    public static int ReadAfterUnit(Scanner scanner)
    {
        var position = scanner.Position;
        if (scanner.TakeWord("to") && scanner.TakeWord("the"))
        {
            var index = Array.FindIndex(OrdinalsFromSecond, scanner.TakeWord);
            if (index >= 0)
            {
                scanner.TakeWord("power");
                return index + 2;
            }
        }

        scanner.Position = position;
        if (scanner.TakeWord("squared"))
        {
            return 2;
        }

        return scanner.TakeWord("cubed") ? 3 : 1;
    }
}
