using System.Globalization;

namespace Units.Tests;

/// <summary>Work that needs a new process: its own string hashes, an untouched default registry, or a quiet heap.</summary>
internal static class Child
{
    public static string Run(params string[] arguments) => Command.Run("dotnet", AppContext.BaseDirectory, [typeof(Child).Assembly.Location, .. arguments]).Clean();

    private static void Main(string[] arguments)
    {
        switch (arguments)
        {
            case ["read", var culture, .. var texts]:
                CultureInfo.CurrentCulture = new(culture);
                Console.WriteLine(string.Join(",", texts.Select(text => Unit.Parse(text, ignoreCase: true))));
                break;
            case ["flood"]:
                Console.WriteLine(Flood());
                break;
        }
    }

    /// <summary>The bytes that stay in use after 300,000 distinct units were read, converted and printed.</summary>
    private static long Flood()
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        for (var i = 0; i < 300_000; i++)
        {
            var text = (i % 3) switch
            {
                0 => $"unknown{i}x/s",
                1 => $"{i} m/s",
                _ => $"m^{i % 700} s^{i / 700}",
            };
            if (Unit.TryParse(text, out var unit) && i % 10 == 0)
            {
                _ = new Quantity(1, unit).ToBaseUnits().ToString("~P");
            }
        }

        return GC.GetTotalMemory(forceFullCollection: true) - before;
    }
}
