<h1>Pathstep</h1>
