using System.Globalization;

namespace Trame.Tests;

/// <summary>Part of every test project, so that a run under another culture cannot quietly fall back on the invariant one.</summary>
public sealed class CultureTests
{
    [CultureFact]
    public void The_culture_that_was_asked_for_is_in_effect()
    {
        Assert.Equal(CultureFactAttribute.Wanted, CultureInfo.CurrentCulture.Name);
        Assert.Equal("19,4", 19.4.ToString(CultureInfo.CurrentCulture));
    }

    private sealed class CultureFactAttribute : FactAttribute
    {
        public CultureFactAttribute() =>
            Skip = Wanted is null ? "Runs when TRAME_TEST_CULTURE names a culture with a decimal comma." : null;

        public static string? Wanted => Environment.GetEnvironmentVariable("TRAME_TEST_CULTURE");
    }
}
