namespace Trame.Generator.Emit;

/// <summary>Builds an object initializer, leaving out what has its default value.</summary>
internal sealed class Initializer
{
    private readonly List<Fragment> _assignments = [];

    public bool IsEmpty => _assignments.Count == 0;

    public IReadOnlyList<Fragment> Assignments => _assignments;

    public void Set(string property, Fragment value) => _assignments.Add($"{property} = " + value);

    public void SetText(string property, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            _assignments.Add(Fragment.Spaced($"{property} =", CSharp.String(text)));
        }
    }

    public void SetNumber(string property, decimal? number)
    {
        if (number is not null)
        {
            Set(property, CSharp.Decimal(number.Value));
        }
    }

    public void SetFlag(string property, bool isSet)
    {
        if (isSet)
        {
            Set(property, "true");
        }
    }

    public void SetList(string property, IEnumerable<Fragment> elements)
    {
        List<Fragment> all = [.. elements];
        if (all.Count > 0)
        {
            Set(property, Fragment.Collection(all));
        }
    }

    public void SetList(string property, IEnumerable<string> elements) => SetList(property, elements.Select(element => (Fragment)element));

    /// <summary>A construction, followed by the initializer if that sets anything.</summary>
    public Fragment After(Fragment construction) => IsEmpty ? construction : construction + Fragment.Braces(_assignments);
}
