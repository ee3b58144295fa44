using Units.Tests.Behaviour;

namespace Units.Tests.Weaving;

public sealed class WovenDeclarations() : DeclarationSuite(new Declared());

public sealed class WovenShapes() : ShapeSuite(new Shapes());

public sealed class WovenSeries() : SeriesSuite(new SeriesService());

public sealed class WovenCollections() : CollectionSuite(new Collections());

public sealed class WovenProperties() : PropertySuite(new Properties());

public sealed class WovenAndProxiedProperties() : PropertySuite(UnitProxy.Wrap<IProperties>(new Properties()));

public sealed class WovenAndProxiedCollections() : CollectionSuite(UnitProxy.Wrap<ICollections>(new Collections()));

public sealed class WovenAndProxiedDeclarations() : DeclarationSuite(UnitProxy.Wrap<IDeclarations>(new Declared()));

public sealed class WovenAndProxiedShapes() : ShapeSuite(UnitProxy.Wrap<IShapes>(new Shapes()));

public sealed class WovenAndProxiedSeries() : SeriesSuite(UnitProxy.Wrap<ISeries>(new SeriesService()));
