namespace Trame.Specs.Comidx;

/// <summary>Does to a simulated scale what the cases ask of an operator, in the words of <c>operator-cases.trame</c>.</summary>
internal sealed class ScaleOperator(SimulatedScale scale)
{
    private const int Overload = 51_000;
    private const int Underload = -200;
    private const int BeyondTheConverter = 100_000;
    private const int LightLoad = 40;

    private (int Load, bool IsStable)? _before;

    public bool Operate(string action) =>
        action switch
        {
            "load the scale beyond its capacity" => Put(Overload),
            "bring the gross weight well below zero" => Put(Underload),
            "take the converter out of its range" => Put(BeyondTheConverter),
            "leave only a light load on the scale" => Put(LightLoad),
            "rock the load, and keep it moving" => Put(scale.Load, isStable: false),
            "let the load come to rest" => Put(scale.Load),
            "put the scale back as it was" => PutBack(),
            _ => false,
        };

    private bool Put(int load, bool isStable = true)
    {
        // A load that is only rocked, and then left to rest, is as it was.
        _before ??= load == scale.Load ? null : (scale.Load, scale.IsStable);
        scale.Load = load;
        scale.IsStable = isStable;
        return true;
    }

    private bool PutBack()
    {
        (scale.Load, scale.IsStable) = _before ?? (scale.Load, true);
        _before = null;
        return true;
    }
}
