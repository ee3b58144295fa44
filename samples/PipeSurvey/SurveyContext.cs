using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Units;

namespace PipeSurvey;

/// <summary>One row of the survey.</summary>
public sealed record Finding(string Tag, [Expects("m")] Quantity Length, [Expects("kPa")] Quantity Loss);

public sealed class SurveyContext(DbContextOptions<SurveyContext> options) : DbContext(options)
{
    public DbSet<Finding> Findings => Set<Finding>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var finding = modelBuilder.Entity<Finding>();
        finding.HasKey(row => row.Tag);
        finding.Property(row => row.Length).HasConversion(new InUnit("m")).HasColumnName("Meters");
        finding.Property(row => row.Loss).HasConversion(new InUnit("kPa")).HasColumnName("Kilopascals");
    }

    /// <summary>A column of numbers in one unit, which the database can compare and sort.</summary>
    private sealed class InUnit(string unit)
        : ValueConverter<Quantity, double>(value => value.In(unit), number => new Quantity(number, unit));
}
