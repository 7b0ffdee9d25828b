using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>The types of one routine. Its parameters declare none, so it is tried with those of each call.</summary>
/// <param name="syntax">The routine.</param>
/// <param name="budget">What bounds the trials.</param>
/// <param name="tryWith">Binds its steps for arguments of these types.</param>
internal sealed class RoutineTypes(RoutineDeclaration syntax, TypingBudget budget, Func<Seq<ExpressionType>, RoutineTrial> tryWith)
{
    /// <summary>Past this many, calls share a trial with the types of them all.</summary>
    private const int MostTrials = 16;

    private readonly Dictionary<Seq<ExpressionType>, RoutineTrial> _trials = [];

    public RoutineDeclaration Syntax { get; } = syntax;

    /// <summary>What each parameter can be, over all calls so far. Null until there is one.</summary>
    public Seq<ExpressionType>? Parameters { get; private set; }

    public RoutineTrial Call(Seq<ExpressionType> arguments)
    {
        Seq<ExpressionType> widest = (Parameters ?? arguments).Zip(arguments, (known, argument) => known.Or(argument)).ToSeq();
        Parameters = widest;
        if (_trials.TryGetValue(arguments, out RoutineTrial? known))
        {
            return known;
        }

        return Trial(_trials.Count < MostTrials ? arguments : widest);
    }

    public bool IsSoundForSomeCall(SourceSpan place) => _trials.Values.Any(trial => trial.IsSoundAt(place));

    private RoutineTrial Trial(Seq<ExpressionType> arguments)
    {
        if (_trials.TryGetValue(arguments, out RoutineTrial? known))
        {
            return known;
        }

        if (!budget.AllowsTrial)
        {
            return RoutineTrial.Unknown;
        }

        // A routine that calls itself finds this, and does not start again.
        _trials[arguments] = RoutineTrial.Unknown;
        RoutineTrial trial = tryWith(arguments);
        _trials[arguments] = trial;
        return trial;
    }
}
