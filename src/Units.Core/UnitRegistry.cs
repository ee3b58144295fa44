using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Units.Caching;
using Units.Contexts;
using Units.Definitions;
using Units.Loading;
using Units.Syntax;
using Units.Text;

namespace Units;

/// <summary>A set of definitions and contexts that reads unit text, and the formatter that prints it.</summary>
/// <remarks>
/// Every registry starts with the built-in units. All members are safe to call from several threads at once.
/// </remarks>
/// <example>
/// <code>
/// var registry = new UnitRegistry();
/// registry.Define("smoot = 67 * inch");
/// Console.WriteLine(registry.ParseQuantity("12 smoots").In("ft")); // 67
/// </code>
/// </example>
public sealed class UnitRegistry
{
    private static long _lastSerial;
    private static UnitRegistry? _version1;

    // A change replaces the whole catalogue, so only writers take the lock.
    private readonly Lock _changing = new();
    private volatile Catalogue _catalogue = Catalogue.BuiltIn;

    // These are made on first use, so that a program that only converts does not wait for them when it starts.
    private UnitFormatter? _formatter;
    private ContextTable? _contexts;

    /// <summary>The registry behind <see cref="Unit.Parse(string)"/>, <see cref="Quantity"/> and woven methods.</summary>
    public static UnitRegistry Default { get; } = new();

    /// <summary>A registry that reads every spelling as release 1.0 did, for data that was stored with it.</summary>
    /// <remarks>What it prints means the same to any other registry, so reading and writing again updates the data.</remarks>
    public static UnitRegistry Version1 => LazyInitializer.EnsureInitialized(
        ref _version1, static () => new() { _catalogue = Catalogue.BuiltIn.In(Dialect.Version1) })!;

    /// <summary>Prints the units that this registry read, and quantities in them.</summary>
    public UnitFormatter Formatter
    {
        get => _formatter ?? LazyInitializer.EnsureInitialized(ref _formatter, static () => new())!;
        set => _formatter = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>A serial number. That of the default registry is the lowest.</summary>
    internal long Id { get; } = Interlocked.Increment(ref _lastSerial);

    internal CacheStore Caches { get; } = new();

    internal Catalogue Catalogue => _catalogue;

    private ContextTable Contexts => _contexts ?? LazyInitializer.EnsureInitialized(ref _contexts, () => new(this))!;

    /// <summary>Adds units, prefixes, aliases, base dimensions or contexts. All are added, or none.</summary>
    /// <param name="definitions">One definition a line, such as <c>smoot = 67 * inch</c>.</param>
    /// <exception cref="DeclarationError">A name has another meaning already, or the definitions are circular.</exception>
    /// <exception cref="UnitError">A line is malformed or names an unknown unit.</exception>
    public void Define(string definitions)
    {
        ArgumentNullException.ThrowIfNull(definitions);
        Define(definitions, Redefinition.Refuse);
    }

    /// <summary>Adds definitions that may give a name another meaning. All are added, or none.</summary>
    /// <param name="text">One definition a line, such as <c>kt = 1000 * tonne</c>.</param>
    /// <param name="redefinition">Whether a name that is taken may be given another meaning.</param>
    /// <exception cref="DeclarationError">A redefinition is refused, or the definitions are circular.</exception>
    /// <exception cref="UnitError">A line is malformed or names an unknown unit.</exception>
    public void Define(string text, Redefinition redefinition)
    {
        ArgumentNullException.ThrowIfNull(text);
        var source = DefinitionSource.OfText(text);
        Add(source.Definitions, source.Contexts, redefinition);
    }

    /// <summary>Adds the definitions in a file of pint's format, and in those that it imports. All are added, or none.</summary>
    /// <param name="path">The path of a file of UTF-8, UTF-16 or Windows-1252 text.</param>
    /// <exception cref="UnitError">As for <see cref="Define(string)"/>, with the file and line in the message.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public void Load(string path) => Load(path, Redefinition.Refuse);

    /// <inheritdoc cref="Load(string)"/>
    /// <param name="path">The path of a file of UTF-8, UTF-16 or Windows-1252 text.</param>
    /// <param name="redefinition">Whether a name that is taken may be given another meaning.</param>
    public void Load(string path, Redefinition redefinition)
    {
        var source = DefinitionSource.OfFile(path);
        Add(source.Definitions, source.Contexts, redefinition);
    }

    /// <summary>Reads a unit.</summary>
    /// <param name="text">Text such as <c>km/h</c>, <c>kg m-2 s-1</c>, <c>W/(m²·K)</c> or <c>meters per second</c>.</param>
    /// <returns>The unit. Empty text is <see cref="Unit.Dimensionless"/>.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed, has two readings, or passes a limit.</exception>
    /// <exception cref="UndefinedUnitError">A name is unknown.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Unit ParseUnit(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return this == Default ? LiteralUnitCache.Read(text) : ParseUnit(text, ignoreCase: false);
    }

    /// <summary>Reads a unit that may be typed in the wrong case.</summary>
    /// <param name="text">Text such as <c>km/h</c> or <c>KM/HR</c>.</param>
    /// <param name="ignoreCase">Whether a symbol in the wrong case is read too. An exact reading always wins.</param>
    /// <returns>The unit.</returns>
    /// <exception cref="AmbiguousUnitError">A symbol in the wrong case has several readings.</exception>
    /// <exception cref="UnitSyntaxError">The text is malformed, has two readings, or passes a limit.</exception>
    /// <exception cref="UndefinedUnitError">A name is unknown.</exception>
    public Unit ParseUnit(string text, bool ignoreCase)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ParsedUnitCache.Read(text, ignoreCase, this, out var fault) ?? throw UnitError.For(fault!, _catalogue);
    }

    /// <summary>Reads a unit that may be typed in the wrong case, without throwing.</summary>
    /// <param name="text">Text such as <c>km/h</c>.</param>
    /// <param name="ignoreCase">Whether a symbol in the wrong case is read too. An exact reading always wins.</param>
    /// <param name="unit">The unit, or null if the text is not one.</param>
    /// <returns>False exactly where <see cref="ParseUnit(string, bool)"/> would throw.</returns>
    public bool TryParseUnit([NotNullWhen(true)] string? text, bool ignoreCase, [NotNullWhen(true)] out Unit? unit)
    {
        unit = text is null ? null : ParsedUnitCache.Read(text, ignoreCase, this, out _);
        return unit is not null;
    }

    /// <summary>Reads a quantity whose number is written in the invariant culture.</summary>
    /// <param name="text">Text such as <c>12.5 km/h</c>, <c>1 1/2 in</c> or <c>6 ft 9 in</c>.</param>
    /// <returns>The quantity. A number alone is bare.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public Quantity ParseQuantity(string text) => ParseQuantity(text, null);

    /// <summary>Reads a quantity whose number is written in a culture.</summary>
    /// <param name="text">Text such as <c>12.5 km/h</c>, <c>1 1/2 in</c> or <c>6 ft 9 in</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <returns>The quantity. A number alone is bare.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public Quantity ParseQuantity(string text, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(text);
        return QuantityParser.Parse(text, provider, this);
    }

    /// <summary>Reads a quantity whose number is written in a culture, without throwing.</summary>
    /// <param name="text">Text such as <c>12.5 km/h</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <param name="quantity">The quantity, if the text is one.</param>
    /// <returns>False exactly where <see cref="ParseQuantity(string, IFormatProvider?)"/> would throw.</returns>
    public bool TryParseQuantity([NotNullWhen(true)] string? text, IFormatProvider? provider, out Quantity quantity) =>
        QuantityParser.Read(text, provider, this, out quantity) is null;

    /// <summary>Reads a measurement whose numbers are written in a culture.</summary>
    /// <param name="text">Text such as <c>(20.0 ± 0.5) m</c>, <c>20.0 +/- 0.5 m</c> or <c>20.0(5) m</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <returns>The measurement.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public Measurement ParseMeasurement(string text, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(text);
        var fault = MeasurementParser.Read(text, provider, this, out var measurement);
        return fault is null ? measurement : throw UnitError.For(fault, _catalogue);
    }

    /// <summary>Lists the units, for a user to choose from.</summary>
    /// <remarks>
    /// They are those that a definition names, and the everyday ones with a prefix, such as km and kPa. The format
    /// <c>D</c> gives a unit's name, and <c>~P</c> its symbol.
    /// </remarks>
    /// <returns>Each unit once, in the order of their names.</returns>
    public IReadOnlyList<Unit> GetUnits() => [.. UnitList.Of(_catalogue).Select(unit => UnitPool.Get(unit, this))];

    /// <summary>Lists the units of a dimension, for a user to choose from.</summary>
    /// <remarks>Their kinds may differ, as those of Hz and Bq do. <see cref="Unit.IsCompatibleWith"/> tells.</remarks>
    /// <param name="dimension">What they measure.</param>
    /// <returns>Those of <see cref="GetUnits()"/> that have the dimension.</returns>
    public IReadOnlyList<Unit> GetUnits(Dimension dimension) => [.. GetUnits().Where(unit => unit.Dimension == dimension)];

    /// <summary>Makes a context known by its name, to <see cref="GetContext"/> and to declarations.</summary>
    /// <param name="context">The context.</param>
    /// <exception cref="DeclarationError">The name is taken.</exception>
    public void AddContext(UnitContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        lock (_changing)
        {
            if (Contexts.Find(context.Name) is not null)
            {
                throw new DeclarationError($"The context '{context.Name}' is already defined. Choose another name.");
            }

            Contexts.Set(context.Name, context);
        }
    }

    /// <summary>Finds a context by its name, or joins several.</summary>
    /// <param name="text">Names, each perhaps with parameters: <c>spectroscopy(n = 1.33), boltzmann</c>.</param>
    /// <returns>A context with the rules of all that are named.</returns>
    /// <exception cref="UnitError">A context or a parameter is unknown, or a value is malformed.</exception>
    public UnitContext GetContext(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Contexts.Get(text);
    }

    /// <summary>Reads a unit whose names may be in a culture's language.</summary>
    internal Unit ParseTranslated(string text, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ParsedUnitCache.Read(text, provider, this, out var fault) ?? throw UnitError.For(fault!, _catalogue);
    }

    /// <summary>Adds those of an assembly's definitions that the registry does not hold word for word.</summary>
    internal void DefineOnce(string definitions)
    {
        // Held over both steps, so that two threads do not both find a definition missing.
        lock (_changing)
        {
            Add(_catalogue.Missing(Definition.ReadAll(definitions, null)), [], Redefinition.Refuse);
        }
    }

    private void Add(List<Definition> definitions, List<ContextBlock> blocks, Redefinition redefinition)
    {
        var allowsRedefinition = redefinition == Redefinition.Allow;
        lock (_changing)
        {
            // A new catalogue, even an equal one, would make the caches forget this registry's texts.
            var catalogue = definitions.Count == 0
                ? _catalogue
                : _catalogue.With(definitions, allowsRedefinition, out var fault) ?? throw UnitError.For(fault!, _catalogue);
            var contexts = blocks.Count == 0
                ? []
                : new ContextReader(catalogue, this).ReadAll(blocks, Contexts, allowsRedefinition);

            // Nothing can fail from here on.
            _catalogue = catalogue;
            if (this == Default)
            {
                LiteralUnitCache.Clear();
            }

            foreach (var (name, context) in contexts)
            {
                Contexts.Set(name, context);
            }
        }
    }
}
